#version 330 core

// In pixels from the window's top left corner.
layout(location = 0) in vec2 position;
layout(location = 1) in vec2 uv;
layout(location = 2) in vec4 color;

uniform vec2 window;

out vec2 texel;
out vec4 tint;

void main() {
  texel = uv;
  tint = vec4(color.rgb * color.a, color.a);
  gl_Position = vec4(vec2(2.0, -2.0) * position / window + vec2(-1.0, 1.0), 0.0, 1.0);
}
