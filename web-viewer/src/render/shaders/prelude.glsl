precision highp float;
precision highp int;

// The flags of a vertex, as in mesh/vertices.ts.
const int SHADELESS = 1;
const int LIQUID = 2;
const int SPRITE = 4;
const int CUTOUT = 8;
const int WAVING = 16;
const int CLIMATE_TINT = 32;
const int SHADOWLESS = 64;

// As in render/column-map.ts.
const int COLUMN_MAP_SIDE = 128;

const float TURN = 6.2831853;
