precision highp float;
precision highp int;

// The flags of a vertex, as in mesh/vertices.ts.
const int SHADELESS = 1;
const int LIQUID = 2;
const int SPRITE = 4;
const int CUTOUT = 8;
