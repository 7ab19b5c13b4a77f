// Unpacks the vertices that mesh/vertices.ts writes, and finds their tiles.
in vec4 placeAndTile;
in vec2 packedUv;
in vec4 packedLight;
in vec4 normalAndFlags;
in vec4 tintAndOcclusion;

uniform mat4 modelViewMatrix;
uniform mat4 projectionMatrix;
// Two texels for each tile, 256 tiles to a row: its rectangle, then its coarsest mipmap level and its frames.
uniform highp sampler2D tiles;

out vec2 smoothUv;
// With multisampling a pixel's centre can lie outside its quad, where the tile would wrap around.
centroid out vec2 uv;
flat out vec4 tileRectangle;
flat out float tileMaxLevel;
flat out int flags;

float tileFrames;

vec4 unpackVertex() {
  int tile = int(placeAndTile.w);
  ivec2 entry = ivec2((tile & 255) * 2, tile >> 8);
  tileRectangle = texelFetch(tiles, entry, 0);
  vec4 details = texelFetch(tiles, entry + ivec2(1, 0), 0);
  tileMaxLevel = details.x;
  tileFrames = details.y;
  smoothUv = uv = packedUv / 1024.0 - 16.0;
  flags = int(normalAndFlags.w);
  return modelViewMatrix * vec4(placeAndTile.xyz / 512.0 - 32.0, 1.0);
}
