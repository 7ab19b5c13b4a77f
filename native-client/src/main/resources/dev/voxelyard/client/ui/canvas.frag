#version 330 core

// Alpha is multiplied in, as it is in the tint.
uniform sampler2D picture;

in vec2 texel;
in vec4 tint;

out vec4 pixel;

void main() {
  pixel = tint * texture(picture, texel);
}
