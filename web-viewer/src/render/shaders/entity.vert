in vec3 position;
in vec3 normal;
in vec2 uv;

uniform mat4 modelViewMatrix;
uniform mat4 viewMatrix;
uniform mat4 projectionMatrix;
uniform mat3 normalMatrix;

out vec3 offset;
out vec3 facing;
centroid out vec2 skinUv;

void main() {
  vec4 viewPosition = modelViewMatrix * vec4(position, 1.0);
  offset = viewPosition.xyz * mat3(viewMatrix);
  facing = normalMatrix * normal * mat3(viewMatrix);
  skinUv = vec2(uv.x, 1.0 - uv.y);
  gl_Position = projectionMatrix * viewPosition;
}
