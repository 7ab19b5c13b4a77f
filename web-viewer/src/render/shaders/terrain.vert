uniform mat4 viewMatrix;

// From the camera, along the world's axes: small numbers, however far from the origin the camera is.
out vec3 offset;
centroid out vec4 light;
centroid out float openness;
flat out vec3 normal;
flat out vec3 tint;

void main() {
  vec4 viewPosition = unpackVertex();
  offset = viewPosition.xyz * mat3(viewMatrix);
  light = packedLight / 60.0;
  openness = 1.0 - 0.2 * tintAndOcclusion.w;
  normal = (normalAndFlags.xyz - 128.0) / 127.0;
  tint = tintAndOcclusion.rgb / 255.0;
  gl_Position = projectionMatrix * viewPosition;
}
