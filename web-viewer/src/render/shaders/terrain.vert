uniform mat4 viewMatrix;
uniform vec2 noiseOrigin;
uniform float time;
// 0 while nothing is to move.
uniform float wind;
uniform sampler2D columnMap;

out vec3 offset;
centroid out vec4 light;
centroid out float openness;
centroid out vec3 climateTint;
flat out vec3 normal;
flat out vec3 tint;

const float FRAMES_A_SECOND = 6.0;

// Gusts run over the land as long waves, so that the corners of a merged quad stay in step with its neighbours.
vec3 sway(vec3 place) {
  float phase = dot(place.xz, vec2(163.0, 98.0)) * TURN / 8192.0;
  float gust = sin(phase + 1.5 * time) + 0.4 * sin(2.0 * phase + 2.7 * time);
  return wind * gust * vec3(1.0, 0.0, 0.6) * ((flags & SPRITE) != 0 ? 0.07 * uv.y : 0.03);
}

// A gradient between three climates: lush where it is hot and wet, straw where it is hot and dry, and a bluer green
// where it is cold, since cold air holds little water. Half of each measure leaves the colour as it is.
vec3 tintAt(vec2 place) {
  vec2 climate = textureLod(columnMap, place / float(16 * COLUMN_MAP_SIDE), 0.0).rg;
  vec3 hot = mix(vec3(1.48, 1.05, 0.9), vec3(0.8, 1.01, 0.7), climate.y);
  return mix(vec3(0.86, 0.97, 1.2), hot, climate.x);
}

void main() {
  vec4 viewPosition = unpackVertex();
  tileRectangle.x += tileRectangle.z * float(int(time * FRAMES_A_SECOND) % int(tileFrames));
  offset = viewPosition.xyz * mat3(viewMatrix);
  vec3 place = offset + vec3(noiseOrigin.x, 0.0, noiseOrigin.y);
  if ((flags & WAVING) != 0) {
    viewPosition.xyz += mat3(viewMatrix) * sway(place);
  }
  climateTint = (flags & CLIMATE_TINT) != 0 ? tintAt(place.xz) : vec3(1.0);
  light = packedLight / 60.0;
  openness = 1.0 - 0.2 * tintAndOcclusion.w;
  normal = (normalAndFlags.xyz - 128.0) / 127.0;
  tint = tintAndOcclusion.rgb / 255.0;
  gl_Position = projectionMatrix * viewPosition;
}
