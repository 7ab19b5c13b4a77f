import type { Face, Model, Quad } from "../assets/models";
import type { Vec3 } from "../world/space";

export interface Pixels {
  width: number;
  height: number;
  /** Red, green, blue and alpha, row by row from the top. */
  data: Uint8ClampedArray;
}

type Patch = Pick<Quad, "positions" | "uvs" | "normal" | "tile" | "tint">;

interface Corner {
  x: number;
  y: number;
  nearness: number;
  u: number;
  v: number;
}

const TILT = Math.PI / 6;
const HOLE_ALPHA = 51;
const SQUARE = [0, 0, 1, 0, 1, 1, 0, 1];

/** The faces of a cube that an icon shows, each with its corners anticlockwise from its texture's lower left. */
const SEEN_FACES: { index: number; normal: Vec3; positions: number[] }[] = [
  { index: 1, normal: [1, 0, 0], positions: [1, 0, 1, 1, 0, 0, 1, 1, 0, 1, 1, 1] },
  { index: 3, normal: [0, 1, 0], positions: [0, 1, 1, 1, 1, 1, 1, 1, 0, 0, 1, 0] },
  { index: 5, normal: [0, 0, 1], positions: [0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 1] },
];

/** Draws a model as seen from above its +X, +Z corner, filling a square. It needs no graphics context. */
export function drawIcon(model: Model, tileOf: (tile: number) => Pixels, size: number): Pixels {
  const patches: Patch[] = model.cube ? cubePatches(model.cube) : model.quads;
  const quads = patches.map(project);
  centre(quads.flat(), size);
  const icon = { width: size, height: size, data: new Uint8ClampedArray(4 * size * size) };
  const nearest = new Float32Array(size * size).fill(Number.NEGATIVE_INFINITY);
  patches.forEach(({ tile, tint, normal }, index) => {
    const [x, y, z] = normal.map((part) => part * part);
    const light = model.shadeless ? 1 : 0.66 * x + y + 0.84 * z;
    const color = [16, 8, 0].map((shift) => (light * ((tint >> shift) & 255)) / 255);
    const texture = tileOf(tile);
    const paint = (at: number, nearness: number, u: number, v: number) => {
      const texel = texelAt(texture, u, v);
      const alpha = model.layer === "opaque" ? 255 : texture.data[texel + 3];
      if (nearness > nearest[at] && alpha >= (model.layer === "cutout" ? HOLE_ALPHA : 1)) {
        nearest[at] = nearness;
        for (let channel = 0; channel < 3; channel++) {
          icon.data[4 * at + channel] = color[channel] * texture.data[texel + channel];
        }
        icon.data[4 * at + 3] = model.layer === "translucent" ? alpha : 255;
      }
    };
    const [a, b, c, d] = quads[index];
    fillTriangle(a, b, c, size, paint);
    fillTriangle(a, c, d, size, paint);
  });
  return icon;
}

function cubePatches(faces: Face[]): Patch[] {
  return SEEN_FACES.map(({ index, normal, positions }) => {
    const { tile, tint, turn } = faces[index];
    return { positions, normal, tile, tint, uvs: SQUARE.map((_, at) => SQUARE[(at - 2 * turn) & 7]) };
  });
}

function project({ positions, uvs }: Patch): Corner[] {
  return [0, 1, 2, 3].map((corner) => {
    const [x, y, z] = positions.slice(3 * corner);
    const towards = (x + z) * Math.SQRT1_2;
    return {
      x: (x - z) * Math.SQRT1_2,
      y: towards * Math.sin(TILT) - y * Math.cos(TILT),
      nearness: towards * Math.cos(TILT) + y * Math.sin(TILT),
      u: uvs[2 * corner],
      v: uvs[2 * corner + 1],
    };
  });
}

/** Moves and scales the corners into the middle of the square. */
function centre(corners: Corner[], size: number): void {
  const [across, down] = (["x", "y"] as const).map((axis) => {
    const lowest = corners.reduce((least, corner) => Math.min(least, corner[axis]), Number.POSITIVE_INFINITY);
    const highest = corners.reduce((most, corner) => Math.max(most, corner[axis]), lowest);
    return { middle: (lowest + highest) / 2, extent: highest - lowest };
  });
  const scale = size / Math.max(across.extent, down.extent, 0.5);
  for (const corner of corners) {
    corner.x = size / 2 + (corner.x - across.middle) * scale;
    corner.y = size / 2 + (corner.y - down.middle) * scale;
  }
}

function texelAt({ width, height }: Pixels, u: number, v: number): number {
  const within = (share: number, count: number) => Math.min(count - 1, Math.max(0, Math.floor(share * count)));
  return 4 * (within(1 - v, height) * width + within(u, width));
}

function fillTriangle(
  a: Corner,
  b: Corner,
  c: Corner,
  size: number,
  paint: (at: number, nearness: number, u: number, v: number) => void,
): void {
  const area = (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
  if (Math.abs(area) < 1e-3) {
    return;
  }
  const left = Math.max(0, Math.floor(Math.min(a.x, b.x, c.x)));
  const right = Math.min(size, Math.max(a.x, b.x, c.x));
  const bottom = Math.min(size, Math.max(a.y, b.y, c.y));
  for (let row = Math.max(0, Math.floor(Math.min(a.y, b.y, c.y))); row < bottom; row++) {
    for (let column = left; column < right; column++) {
      const x = column + 0.5 - a.x;
      const y = row + 0.5 - a.y;
      const ofB = (x * (c.y - a.y) - y * (c.x - a.x)) / area;
      const ofC = (y * (b.x - a.x) - x * (b.y - a.y)) / area;
      const ofA = 1 - ofB - ofC;
      if (Math.min(ofA, ofB, ofC) > -1e-6) {
        const nearness = ofA * a.nearness + ofB * b.nearness + ofC * c.nearness;
        paint(row * size + column, nearness, ofA * a.u + ofB * b.u + ofC * c.u, ofA * a.v + ofB * b.v + ofC * c.v);
      }
    }
  }
}
