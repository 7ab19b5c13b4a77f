// Colours are in linear light, taken as the square of what the screen shows.
uniform vec3 sunPlace;
uniform vec3 glowColor;
// From 0 by day to 1.
uniform float night;
// 1 for the map, which looks straight down.
uniform float overhead;
// The light that casts shadows. By night it is the moon's.
uniform vec3 sunDirection;
uniform vec3 sunColor;
uniform vec3 zenithColor;
uniform vec3 horizonColor;
uniform float time;
// 1 while the camera is in a liquid.
uniform float submerged;

const vec3 DEEP_WATER = vec3(0.01, 0.07, 0.16);

vec3 skyColor(vec3 direction) {
  float haze = 1.0 - clamp(direction.y, 0.0, 1.0);
  haze *= haze;
  float towardsSun = 0.5 + 0.5 * dot(direction, sunPlace);
  towardsSun *= towardsSun * towardsSun;
  vec3 color = mix(zenithColor, horizonColor, haze * haze * haze);
  color += glowColor * towardsSun * towardsSun * mix(haze * haze, 1.0, towardsSun * towardsSun * 0.35);
  return mix(color, DEEP_WATER * (1.0 - 0.85 * night), submerged);
}

vec3 toScreen(vec3 color) {
  // Highlights roll off, so that sunlit sand and snow keep their texture.
  vec3 over = max(color - 0.7, 0.0);
  return sqrt(min(color, 0.7) + 0.3 * over / (over + 0.3));
}

float hash(vec2 point) {
  uvec2 bits = uvec2(ivec2(point) & 255) * uvec2(1597334673u, 3812015801u);
  return float(((bits.x ^ bits.y) * 1597334673u) >> 8) / 16777216.0;
}

// Smooth noise from 0 to 1, which repeats every 256.
float noise(vec2 point) {
  vec2 cell = floor(point);
  vec2 blend = smoothstep(0.0, 1.0, point - cell);
  return mix(
    mix(hash(cell), hash(cell + vec2(1, 0)), blend.x),
    mix(hash(cell + vec2(0, 1)), hash(cell + vec2(1, 1)), blend.x),
    blend.y);
}
