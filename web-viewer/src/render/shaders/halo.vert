in vec3 position;
in vec3 lamp;
in vec3 lampLight;

uniform mat4 modelViewMatrix;
uniform mat4 projectionMatrix;
uniform float night;

out vec2 fromLamp;
flat out vec3 glow;

// A square that faces the camera, a little in front of its lamp.
void main() {
  vec3 centre = (modelViewMatrix * vec4(lamp, 1.0)).xyz;
  float distance = length(centre);
  fromLamp = position.xy;
  glow = night * smoothstep(1.0, 4.0, distance) * (lampLight - min(lampLight.r, lampLight.b) * vec3(0.0, 0.2, 0.55));
  gl_Position = projectionMatrix * vec4(centre * (1.0 - 0.9 / max(distance, 1.0)) + 1.5 * position, 1.0);
}
