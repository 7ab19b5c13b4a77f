uniform sampler2D atlas;
uniform vec2 atlasSize;

in vec2 smoothUv;
centroid in vec2 uv;
flat in vec4 tileRectangle;
flat in float tileMaxLevel;
flat in int flags;

// The tile repeats over a merged quad. Texels are never blended sideways, so none comes from beyond the tile.
vec4 tileTexel(vec2 at, float level) {
  vec2 within = clamp(fract(vec2(at.x, -at.y)) * tileRectangle.zw, vec2(0.01), tileRectangle.zw - 0.01);
  return textureLod(atlas, (tileRectangle.xy + within) / atlasSize, level);
}

// The level is chosen here, as the jump in fract() would mislead the hardware. Alpha is multiplied in.
vec4 tileColor(out float level) {
  vec2 alongX = dFdx(smoothUv);
  vec2 alongY = dFdy(smoothUv);
  float texelsX = length(alongX * tileRectangle.zw);
  float texelsY = length(alongY * tileRectangle.zw);
  float footprint = max(min(texelsX, texelsY), 0.5 * max(texelsX, texelsY));
  level = clamp(log2(max(footprint, 1.0)), 0.0, tileMaxLevel);
  if ((flags & SPRITE) != 0 || level == 0.0) {
    return tileTexel(uv, level);
  }
  // Two samples along the longer side of the footprint keep the ground sharp at a low angle.
  vec2 offset = 0.25 * (texelsX > texelsY ? alongX : alongY);
  return 0.5 * (tileTexel(uv + offset, level) + tileTexel(uv - offset, level));
}
