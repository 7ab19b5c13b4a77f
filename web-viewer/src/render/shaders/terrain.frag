uniform float fogRadius;

centroid in vec4 light;
centroid in float openness;
centroid in vec3 climateTint;
flat in vec3 normal;
flat in vec3 tint;
out vec4 outColor;

#ifdef TRANSLUCENT
vec3 rippleNormal() {
  vec2 at = noiseOrigin + offset.xz;
  vec2 slope = vec2(noise(at * vec2(0.5, 1.0) + time / 4.0), noise(at.yx * vec2(1.0, 0.5) - time / 4.0 + 50.0)) - 0.5;
  slope += 0.5 * (vec2(noise(at * 2.0 - time / 2.0), noise(at.yx * 2.0 + time / 2.0 + 90.0)) - 0.5);
  slope *= 0.3 / (1.0 + length(offset) / 120.0);
  return normalize(vec3(slope.x, 1.0, slope.y));
}

vec4 reflectSky(vec4 color, float sun) {
  vec3 surface = rippleNormal();
  vec3 mirrored = reflect(sightLine(), surface);
  float share = mirrorShare(surface) * light.a * light.a;
  float glint = 2.0 * sun * pow(max(dot(mirrored, sunDirection), 0.0), 180.0);
  vec3 lit = mix(color.rgb, skyColor(vec3(mirrored.x, abs(mirrored.y), mirrored.z)), share) + sunColor * glint;
  return vec4(lit, min(1.0, mix(color.a, 1.0, share) + glint));
}
#endif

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
  // Only greens take the climate, so the soil under grass and the blossom on a tree stay as they are.
  albedo *= mix(vec3(1.0), climateTint, clamp(16.0 * (albedo.g - max(albedo.r, albedo.b)), 0.0, 1.0));
  vec4 color = vec4(albedo * albedo, texel.a);
  float sun = sunOn(normal, light.a);
  if ((flags & SHADELESS) == 0) {
    color.rgb *= illumination(light, normal, sun) * openness;
  }
#ifdef TRANSLUCENT
  if ((flags & LIQUID) != 0 && normal.y > 0.5 && gl_FrontFacing) {
    color = reflectSky(color, sun);
  }
#else
  color.a = 1.0;
#endif
  outColor = vec4(throughFog(color.rgb, fogRadius), color.a);
}
