// With alpha multiplied in.
uniform sampler2D skin;
// What multiplies the texture, and 1 if the mesh takes light.
uniform vec4 skinColor;
uniform vec4 bodyLight;
uniform float fogRadius;

in vec3 facing;
centroid in vec2 skinUv;
out vec4 outColor;

void main() {
  vec4 texel = texture(skin, skinUv);
  if (texel.a < 0.3) discard;
  vec3 albedo = texel.rgb / texel.a * skinColor.rgb;
  vec3 color = albedo * albedo;
  if (skinColor.a > 0.0) {
    vec3 normal = facing / max(length(facing), 1e-6);
    color *= illumination(bodyLight, normal, sunOn(normal, bodyLight.a));
  }
  outColor = vec4(throughFog(color, fogRadius), 1.0);
}
