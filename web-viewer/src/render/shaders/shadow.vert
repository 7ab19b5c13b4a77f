void main() {
  vec4 viewPosition = unpackVertex();
  // Sprites are thinner than a shadow texel, and would only speckle the ground.
  gl_Position = (flags & (SPRITE | SHADOWLESS)) != 0 ? vec4(2.0, 2.0, 2.0, 1.0) : projectionMatrix * viewPosition;
}
