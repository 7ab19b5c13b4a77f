uniform float farRadius;
uniform float eyeHeight;

in float rise;
flat in vec3 albedo;
flat in vec3 normal;
flat in float liquid;
flat in float sunlit;
out vec4 outColor;

const vec3 UP = vec3(0.0, 1.0, 0.0);

void main() {
  // A wall stands for steps, and so is lit partly as their tops are.
  vec3 facing = liquid > 0.0 ? UP : normalize(normal + 0.35 * UP);
  float sun = max(dot(facing, sunDirection), 0.0) * (shadowTexel == 0.0 ? 1.0 : sunlit * clearSky());
  // Stands in for the texture and the dark corners that detailed land has, and fades before it would shimmer.
  vec3 cell = floor(vec3(noiseOrigin + offset.xz, offset.y + eyeHeight) - 0.5 * normal.xzy);
  float grain = 0.3 * (hash(cell.xy + 37.0 * cell.z) - 0.5) * (1.0 - smoothstep(0.3, 1.0, length(fwidth(offset))));
  float rough = mix((0.88 + grain) * mix(0.6, 1.0, clamp(rise, 0.0, 1.0)), 1.0, liquid);
  vec3 color = albedo * albedo * rough * illumination(vec4(0.0, 0.0, 0.0, 1.0), facing, sun);
  vec3 mirrored = skyColor(reflect(sightLine(), UP));
  outColor = vec4(throughFog(mix(color, mirrored, liquid * mirrorShare(UP)), farRadius), 1.0);
}
