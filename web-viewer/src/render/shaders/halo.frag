in vec2 fromLamp;
flat in vec3 glow;
out vec4 outColor;

void main() {
  outColor = vec4(glow, 0.6 * pow(max(1.0 - length(fromLamp), 0.0), 2.5));
}
