out vec4 outColor;

void main() {
  if ((flags & CUTOUT) != 0 && tileTexel(uv, 0.0).a < 0.2) discard;
  outColor = vec4(1.0);
}
