uniform float farRadius;

centroid in vec3 albedo;
centroid in vec3 slope;
centroid in float liquid;
centroid in float missing;
centroid in float detailed;
out vec4 outColor;

void main() {
  if (missing > 0.0 || detailed > 0.999) discard;
  vec3 normal = normalize(mix(slope, vec3(0.0, 1.0, 0.0), liquid));
  float sun = max(dot(normal, sunDirection), 0.0) * (shadowTexel == 0.0 ? 1.0 : clearSky());
  // Stands in for the steps, corners and shadows that detailed land has.
  vec2 cell = floor((noiseOrigin + offset.xz) / 2.0);
  float rough = mix((0.62 + 0.22 * normal.y * normal.y) * (0.9 + 0.2 * hash(cell)), 1.0, liquid);
  vec3 color = albedo * albedo * rough * illumination(vec4(0.0, 0.0, 0.0, 1.0), normal, sun);
  vec3 mirrored = skyColor(reflect(sightLine(), vec3(0.0, 1.0, 0.0)));
  outColor = vec4(throughFog(mix(color, mirrored, liquid * mirrorShare(vec3(0.0, 1.0, 0.0))), farRadius), 1.0);
}
