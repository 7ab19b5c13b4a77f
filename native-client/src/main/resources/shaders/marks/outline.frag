#version 330 core
uniform float opacity;

out vec4 outColor;

void main() {
  outColor = vec4(1.0, 0.835, 0.29, opacity);
}
