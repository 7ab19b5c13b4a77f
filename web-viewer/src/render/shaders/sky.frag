in vec3 ray;
out vec4 outColor;

float cloudDensity(vec2 at) {
  return 0.52 * noise(at) + 0.27 * noise(at * 2.0 + 17.0) + 0.14 * noise(at * 5.0 + 41.0) + 0.07 * noise(at * 11.0);
}

void main() {
  vec3 direction = normalize(ray);
  vec3 color = skyColor(direction);
  if (direction.y > 0.02 && submerged == 0.0) {
    color += sunColor * 3.0 * smoothstep(0.9990, 0.9995, dot(direction, sunDirection));
    float density = cloudDensity(2.4 * direction.xz / (direction.y + 0.18) + vec2(time / 128.0, 0.0));
    vec3 cloud = mix(horizonColor + 0.5 * sunColor, horizonColor * 0.95, smoothstep(0.62, 0.85, density));
    color = mix(color, cloud, 0.9 * smoothstep(0.52, 0.70, density) * smoothstep(0.02, 0.16, direction.y));
  }
  outColor = vec4(toScreen(color), 1.0);
}
