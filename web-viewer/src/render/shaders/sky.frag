uniform vec3 moonPlace;
uniform vec3 ambientColor;

in vec3 ray;
out vec4 outColor;

float cloudDensity(vec2 at) {
  return 0.52 * noise(at) + 0.27 * noise(at * 2.0 + 17.0) + 0.14 * noise(at * 5.0 + 41.0) + 0.07 * noise(at * 11.0);
}

// A few squares of a grid on the sky hold a star each. The grid turns with the moon.
vec3 stars(vec3 direction) {
  vec3 across = normalize(cross(moonPlace, vec3(0.0, 0.74, -0.67)));
  vec3 turned = direction * mat3(moonPlace, across, cross(moonPlace, across));
  vec3 size = abs(turned);
  float longest = max(size.x, max(size.y, size.z));
  vec2 at = 60.0 * (size.x == longest ? turned.yz : size.y == longest ? turned.zx : turned.xy) / longest;
  vec2 square = floor(at) + floor(37.0 * dot(trunc(turned / longest * 1.00001), vec3(1.0, 2.0, 3.0)));
  float chance = hash(square);
  vec2 centre = 0.25 + 0.5 * vec2(hash(square + 71.0), hash(square + 13.0));
  float brightness = pow(max(chance - 0.88, 0.0) / 0.12, 3.0);
  vec3 color = mix(vec3(0.7, 0.8, 1.0), vec3(1.0, 0.88, 0.72), hash(square + 5.0));
  return color * brightness * (1.0 - smoothstep(0.0, 0.16, length(fract(at) - centre)));
}

vec3 withMoon(vec3 color, vec3 direction) {
  vec3 fromCentre = (direction - moonPlace) / 0.036;
  float seas = smoothstep(0.35, 0.75, noise(2.6 * fromCentre.xy + 1.9 * fromCentre.z + 20.0));
  float distance = length(fromCentre);
  vec3 halo = vec3(0.1, 0.13, 0.2) / (1.0 + 0.7 * distance * distance);
  return mix(color + night * halo, vec3(0.92, 0.93, 0.86) - 0.36 * seas, night * (1.0 - smoothstep(0.94, 1.0, distance)));
}

void main() {
  vec3 direction = overhead > 0.0 ? vec3(0.0, -1.0, 0.0) : normalize(ray);
  vec3 color = skyColor(direction);
  if (direction.y > 0.0 && submerged == 0.0) {
    vec3 clear = color + (1.0 + 3.0 * glowColor) * (1.0 - night) * 2.0 * smoothstep(0.9990, 0.9995, dot(direction, sunPlace));
    if (night > 0.0) {
      clear = withMoon(clear + night * night * stars(direction) * smoothstep(0.02, 0.25, direction.y), direction);
    }
    color = mix(color, clear, smoothstep(0.0, 0.03, direction.y));
    float density = cloudDensity(2.4 * direction.xz / (direction.y + 0.18) + vec2(time / 128.0, 0.0));
    vec3 lit = horizonColor + 0.4 * sunColor * (1.0 - 0.6 * night) + glowColor * (0.3 + 0.25 * dot(direction, sunPlace));
    vec3 cloud = mix(lit, mix(horizonColor, ambientColor, 0.2), smoothstep(0.62, 0.85, density));
    color = mix(color, cloud, 0.9 * smoothstep(0.52, 0.70, density) * smoothstep(0.02, 0.16, direction.y));
  }
  outColor = vec4(toScreen(color), 1.0);
}
