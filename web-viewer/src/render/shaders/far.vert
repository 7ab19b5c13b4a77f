// A vertex of a tile's flat grid, which stands for the sample of the 4×4 cells from there.
in vec3 position;

uniform mat4 modelMatrix;
uniform mat4 modelViewMatrix;
uniform mat4 viewMatrix;
uniform mat4 projectionMatrix;
uniform highp sampler2D farHeights;
uniform sampler2D farColors;
uniform sampler2D columnMap;

out vec3 offset;
centroid out vec3 albedo;
centroid out vec3 slope;
centroid out float liquid;
centroid out float missing;
centroid out float detailed;

const int WRAP = 511;
const float SINK = 24.0;

float heightAt(ivec2 place, float otherwise) {
  return texelFetch(farColors, place & WRAP, 0).a > 0.0 ? texelFetch(farHeights, place & WRAP, 0).r : otherwise;
}

void main() {
  ivec2 place = ivec2(round(modelMatrix[3].xz + position.xz)) >> 2;
  vec4 color = texelFetch(farColors, place & WRAP, 0);
  float height = heightAt(place, 0.0);
  albedo = color.rgb;
  missing = float(color.a == 0.0);
  liquid = float(color.a > 1.5 / 255.0);
  slope = vec3(
    heightAt(place - ivec2(1, 0), height) - heightAt(place + ivec2(1, 0), height),
    8.0,
    heightAt(place - ivec2(0, 1), height) - heightAt(place + ivec2(0, 1), height));
  // Under the detailed columns the grid dives, which closes the seam like a skirt.
  detailed = texelFetch(columnMap, (place >> 2) & (COLUMN_MAP_SIDE - 1), 0).b;
  bvec2 border = equal(place & 3, ivec2(0));
  ivec2 beside = (place >> 2) + ivec2(equal(place & 3, ivec2(3))) - ivec2(border);
  float inner = detailed
    * texelFetch(columnMap, ivec2(beside.x, place.y >> 2) & (COLUMN_MAP_SIDE - 1), 0).b
    * texelFetch(columnMap, ivec2(place.x >> 2, beside.y) & (COLUMN_MAP_SIDE - 1), 0).b;
  float y = height + 1.0 - 0.125 * liquid - 0.5 * detailed - SINK * inner;
  detailed = inner;
  vec4 viewPosition = modelViewMatrix * vec4(position.x + 2.0, y, position.z + 2.0, 1.0);
  offset = viewPosition.xyz * mat3(viewMatrix);
  gl_Position = projectionMatrix * viewPosition;
}
