#version 330 core
uniform sampler2D letters;
// Both in heights of the plate.
uniform float plateWidth;
uniform vec2 lettersSize;

// From -0.5 to 0.5 across the plate, and from 0 to 1 up it.
in vec2 place;
out vec4 outColor;

const vec3 PLATE = vec3(0.063, 0.078, 0.11);
const float PLATE_OPACITY = 0.69;
const float ROUNDING = 0.25;

void main() {
  vec2 fromMiddle = vec2(place.x * plateWidth, 0.5 - place.y);
  float outside = length(max(abs(fromMiddle) - vec2(0.5 * plateWidth, 0.5) + ROUNDING, 0.0)) - ROUNDING;
  float plate = PLATE_OPACITY * clamp(0.5 - outside / fwidth(place.y), 0.0, 1.0);
  vec2 uv = fromMiddle / lettersSize + 0.5;
  float ink = texture(letters, uv).a * float(uv == clamp(uv, 0.0, 1.0));
  float alpha = mix(plate, 1.0, ink);
  outColor = vec4(mix(PLATE * plate, vec3(1.0), ink) / max(alpha, 0.001), alpha);
}
