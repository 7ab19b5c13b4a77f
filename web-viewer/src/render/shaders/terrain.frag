uniform vec3 ambientColor;
// The middle of the loaded area as seen from the camera, and the distance from it at which the land has faded out.
uniform vec2 fogCenter;
uniform float fogRadius;
// The camera's x and z, modulo the period of the noise.
uniform vec2 noiseOrigin;

uniform highp sampler2DShadow shadowMap;
uniform mat4 shadowMatrix;
// The size of a shadow texel in cells; 0 while shadows are off.
uniform float shadowTexel;

in vec3 offset;
centroid in vec4 light;
centroid in float openness;
flat in vec3 normal;
flat in vec3 tint;
out vec4 outColor;

// So that an unlit cave can still be made out.
const vec3 DARKEST = vec3(0.030, 0.032, 0.042);

float sunShare() {
  if (shadowTexel == 0.0) {
    return 1.0;
  }
  vec3 at = (shadowMatrix * vec4(offset + (1.5 * normal + sunDirection) * shadowTexel, 1.0)).xyz;
  vec2 spread = 0.5 / vec2(textureSize(shadowMap, 0));
  // Thin cloud drifts over the land, which keeps a wide plain from looking flat.
  vec2 ground = (noiseOrigin + offset.xz + vec2(time / 2.0, 0.0)) / 32.0;
  float clear = mix(1.0, 0.6, smoothstep(0.4, 0.75, 0.7 * noise(ground) + 0.3 * noise(3.0 * ground)));
  return 0.25 * clear * (
    textureLod(shadowMap, at + vec3(spread.x, spread.y, 0.0), 0.0) +
    textureLod(shadowMap, at + vec3(-spread.x, spread.y, 0.0), 0.0) +
    textureLod(shadowMap, at + vec3(spread.x, -spread.y, 0.0), 0.0) +
    textureLod(shadowMap, at + vec3(-spread.x, -spread.y, 0.0), 0.0));
}

vec3 illumination(float sun) {
  float sky = light.a * light.a;
  vec3 daylight = ambientColor * sky * (0.78 + 0.22 * normal.y + 0.06 * abs(normal.z)) + sunColor * sun;
  vec3 lamps = 1.25 * light.rgb * light.rgb * (0.85 + 0.15 * normal.y);
  // Lamps add only what daylight leaves room for, so they do not glare at noon.
  return (DARKEST + daylight + lamps * max(1.0 - daylight.g, 0.15)) * openness;
}

#ifdef TRANSLUCENT
vec3 rippleNormal(float distance) {
  vec2 at = noiseOrigin + offset.xz;
  vec2 slope = vec2(noise(at * vec2(0.5, 1.0) + time / 4.0), noise(at.yx * vec2(1.0, 0.5) - time / 4.0 + 50.0)) - 0.5;
  slope += 0.5 * (vec2(noise(at * 2.0 - time / 2.0), noise(at.yx * 2.0 + time / 2.0 + 90.0)) - 0.5);
  slope *= 0.3 / (1.0 + distance / 120.0);
  return normalize(vec3(slope.x, 1.0, slope.y));
}

// A liquid's surface mirrors the sky, the more so the lower the angle.
vec4 reflectSky(vec4 color, vec3 direction, float distance, float sun) {
  vec3 surface = rippleNormal(distance);
  vec3 mirrored = reflect(direction, surface);
  float grazing = 1.0 - clamp(-dot(direction, surface), 0.0, 1.0);
  float share = (0.04 + 0.8 * pow(grazing, 4.0)) * light.a * light.a;
  float glint = 2.0 * sun * pow(max(dot(mirrored, sunDirection), 0.0), 180.0);
  vec3 lit = mix(color.rgb, skyColor(vec3(mirrored.x, abs(mirrored.y), mirrored.z)), share) + sunColor * glint;
  return vec4(lit, min(1.0, mix(color.a, 1.0, share) + glint));
}
#endif

float fogShare(float distance) {
  float edge = smoothstep(0.8 * fogRadius, fogRadius, length(offset.xz - fogCenter));
  float haze = 1.0 - exp(-distance * mix(distance / 360000.0, 0.06, submerged));
  return 1.0 - (1.0 - edge) * (1.0 - haze);
}

void main() {
  float level;
  vec4 texel = tileColor(level);
#ifdef CUTOUT_LAYER
  // In coarser levels alpha is a coverage, and a low limit would swell grass into squares.
  if (texel.a < mix(0.2, 0.4, min(level, 1.0))) discard;
#endif
#ifdef TRANSLUCENT
  if (texel.a < 0.002 || (!gl_FrontFacing && (flags & LIQUID) == 0)) discard;
#endif
  vec3 albedo = texel.rgb / max(texel.a, 0.002) * tint;
  vec4 color = vec4(albedo * albedo, texel.a);
  float distance = length(offset);
  vec3 direction = offset / distance;

  float sun = max(dot(normal, sunDirection), 0.0) * smoothstep(0.45, 0.9, light.a);
  if (sun > 0.0) {
    sun *= sunShare();
  }
  if ((flags & SHADELESS) == 0) {
    color.rgb *= illumination(sun);
  }
#ifdef TRANSLUCENT
  if ((flags & LIQUID) != 0 && normal.y > 0.5 && gl_FrontFacing) {
    color = reflectSky(color, direction, distance, sun);
  }
#else
  color.a = 1.0;
#endif
  outColor = vec4(mix(toScreen(color.rgb), toScreen(skyColor(direction)), fogShare(distance)), color.a);
}
