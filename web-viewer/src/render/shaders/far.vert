// A corner of a sample's top, or of its wall towards the next sample along x or z: the sample's x and z within its tile,
// the face (0 top, 1 x, 2 z), and the corner, with a bit for each of the face's two axes.
in vec4 corner;

uniform mat4 modelMatrix;
uniform mat4 modelViewMatrix;
uniform mat4 viewMatrix;
uniform mat4 projectionMatrix;
uniform highp sampler2D farHeights;
uniform sampler2D farColors;
uniform sampler2D columnMap;
uniform vec3 sunDirection;

out vec3 offset;
// From 0 at the foot of a wall to 1 at its top, and on top.
out float rise;
flat out vec3 albedo;
flat out vec3 normal;
flat out float liquid;
flat out float sunlit;

const int WRAP = 511;
// A wall at the edge of the detailed columns reaches this far down, which closes the seam.
const float SKIRT = 24.0;

float heightAt(ivec2 place) {
  return texelFetch(farHeights, place & WRAP, 0).r + 1.0;
}

bool isDetailed(ivec2 place) {
  return texelFetch(columnMap, (place >> 2) & (COLUMN_MAP_SIDE - 1), 0).b > 0.0;
}

// Whether the sun clears the land between it and a sample, as a few looks along the way tell.
float clearance(ivec2 place, float height) {
  vec3 towardsSun = sunDirection / max(length(sunDirection.xz), 0.01);
  float clear = 1.0;
  for (float samples = 1.0; samples < 20.0; samples *= 2.5) {
    float above = heightAt(place + ivec2(round(towardsSun.xz * samples))) - height - 4.0 * samples * towardsSun.y;
    clear = min(clear, 1.0 - smoothstep(-1.0, 3.0, above));
  }
  return clear;
}

void main() {
  int face = int(corner.z);
  vec2 bits = vec2(int(corner.w) & 1, int(corner.w) >> 1);
  ivec2 onward = ivec2(face == 1, face == 2);
  ivec2 here = (ivec2(modelMatrix[3].xz) >> 2) + ivec2(corner.xy);
  ivec2 next = here + onward;
  vec4 color = texelFetch(farColors, here & WRAP, 0);
  vec4 nextColor = texelFetch(farColors, next & WRAP, 0);
  bvec2 detailed = bvec2(isDetailed(here), isDetailed(next));
  vec2 heights = vec2(heightAt(here), heightAt(next));
  if (color.a == 0.0 || nextColor.a == 0.0 || all(detailed) || (face != 0 && !any(detailed) && heights.x == heights.y)) {
    gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
    return;
  }
  vec2 ground = 4.0 * (corner.xy + (face == 0 ? bits : face == 1 ? vec2(1.0, bits.y) : vec2(bits.x, 1.0)));
  if (any(detailed)) {
    // Seen from among the detailed columns, the wall is the far land's skirt. From outside, it is theirs.
    vec3 seen = (modelViewMatrix * vec4(ground.x, 0.0, ground.y, 1.0)).xyz * mat3(viewMatrix);
    heights -= (dot(seen.xz, vec2(onward)) > 0.0) == detailed.x ? SKIRT * vec2(detailed) : vec2(0.0);
  }
  bool nextIsHigher = heights.y > heights.x;
  float onNext = face == 0 ? 0.0 : face == 1 ? bits.x : bits.y;
  color = nextIsHigher ? nextColor : color;
  albedo = color.rgb;
  liquid = float(color.a > 1.5 / 255.0);
  normal = face == 0 ? vec3(0.0, 1.0, 0.0) : vec3(onward.x, 0.0, onward.y) * (nextIsHigher ? -1.0 : 1.0);
  rise = nextIsHigher ? onNext : 1.0 - onNext;
  sunlit = clearance(nextIsHigher ? next : here, max(heights.x, heights.y));
  vec4 viewPosition = modelViewMatrix * vec4(ground.x, mix(heights.x, heights.y, onNext) - 0.125 * liquid, ground.y, 1.0);
  offset = viewPosition.xyz * mat3(viewMatrix);
  gl_Position = projectionMatrix * viewPosition;
}
