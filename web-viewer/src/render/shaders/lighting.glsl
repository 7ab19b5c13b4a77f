// Light and fog for all that stands in the world.
uniform vec3 ambientColor;
// The middle of the loaded area as seen from the camera.
uniform vec2 fogCenter;
// The camera's x and z, modulo the period of the noise.
uniform vec2 noiseOrigin;

uniform highp sampler2DShadow shadowMap;
uniform mat4 shadowMatrix;
// The size of a shadow texel in cells; 0 while shadows are off.
uniform float shadowTexel;

// From the camera, along the world's axes: small numbers, however far from the origin the camera is.
in vec3 offset;

// So that an unlit cave can still be made out.
const vec3 DARKEST = vec3(0.030, 0.032, 0.042);

// Thin cloud drifts over the land, which keeps a wide plain from looking flat.
float clearSky() {
  vec2 ground = (noiseOrigin + offset.xz + vec2(time / 2.0, 0.0)) / 32.0;
  return mix(1.0, 0.6, smoothstep(0.4, 0.75, 0.7 * noise(ground) + 0.3 * noise(3.0 * ground)));
}

// How much of the sun, or of the moon, falls on a surface that has this much sky light.
float sunOn(vec3 normal, float sky) {
  float facing = max(dot(normal, sunDirection), 0.0) * smoothstep(0.45, 0.9, sky);
  if (shadowTexel == 0.0 || facing == 0.0) {
    return facing;
  }
  vec3 at = (shadowMatrix * vec4(offset + (1.5 * normal + sunDirection) * shadowTexel, 1.0)).xyz;
  vec2 spread = 0.5 / vec2(textureSize(shadowMap, 0));
  return 0.25 * facing * clearSky() * (
    textureLod(shadowMap, at + vec3(spread.x, spread.y, 0.0), 0.0) +
    textureLod(shadowMap, at + vec3(-spread.x, spread.y, 0.0), 0.0) +
    textureLod(shadowMap, at + vec3(spread.x, -spread.y, 0.0), 0.0) +
    textureLod(shadowMap, at + vec3(-spread.x, -spread.y, 0.0), 0.0));
}

vec3 illumination(vec4 light, vec3 normal, float sun) {
  float sky = light.a * light.a;
  vec3 daylight = ambientColor * sky * (0.78 + 0.22 * normal.y + 0.06 * abs(normal.z)) + sunColor * sun;
  vec3 lamps = light.rgb * light.rgb;
  // Against the blue of night the white in a lamp's light looks warm. Coloured light keeps its hue.
  lamps += night * min(lamps.r, lamps.g) * vec3(0.2, -0.06, 0.0) - night * min(lamps.r, lamps.b) * vec3(0.0, 0.0, 0.55);
  lamps *= 1.25 * (0.85 + 0.15 * normal.y) * mix(1.0, max(light.r, max(light.g, light.b)), 0.6 * night);
  // Lamps add only what daylight leaves room for, so they do not glare at noon.
  vec3 gloom = DARKEST * (1.0 - 0.6 * night * sky) * (0.8 + 0.35 * normal.y + 0.25 * abs(normal.z));
  return gloom + daylight + lamps * max(1.0 - daylight.g, 0.15);
}

vec3 sightLine() {
  return overhead > 0.0 ? vec3(0.0, -1.0, 0.0) : normalize(offset);
}

// The screen's colour for a surface. The land has faded out at `radius` from the middle of the loaded area.
vec3 throughFog(vec3 color, float radius) {
  float distance = overhead > 0.0 ? 0.0 : length(offset);
  float edge = smoothstep(0.8 * radius, radius, length(offset.xz - fogCenter));
  float haze = 1.0 - exp(-distance * mix(distance / 520000.0, 0.06, submerged));
  return mix(toScreen(color), toScreen(skyColor(sightLine())), 1.0 - (1.0 - edge) * (1.0 - haze));
}

// The share of a liquid's colour that is the mirrored sky: the more, the lower the angle.
float mirrorShare(vec3 surface) {
  return 0.04 + 0.8 * pow(1.0 - clamp(-dot(sightLine(), surface), 0.0, 1.0), 4.0);
}
