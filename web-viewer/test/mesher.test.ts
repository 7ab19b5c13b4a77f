import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { DAMAGED_CELL } from "../src/assets/models";
import { Mesher } from "../src/mesh/mesher";
import { gatherSlab } from "../src/mesh/slab";
import type { LayerMesh } from "../src/mesh/vertices";
import { QuadOrder } from "../src/render/quad-order";
import { FULL_SKY, uniformCells } from "../src/world/section";
import { WorldStore } from "../src/world/store";
import { airColumn, airWorld, cellOf, type PlainQuad, poke, quadsOf, seeded, table, VECTORS } from "./support";

interface Vector {
  name: string;
  dense?: boolean;
  fills: { from: number[]; to?: number[]; block: string; state?: number; light?: number[] }[];
  counts: Record<string, number>;
  contains?: PlainQuad[];
}

const ORIGIN = { cx: 0, level: 0, cz: 0 };
const vectors: Vector[] = JSON.parse(readFileSync(new URL("cases.json", VECTORS), "utf8"));

describe("the shared vectors", () => {
  test.each(vectors)("$name", ({ dense = true, fills, counts, contains = [] }) => {
    const store = airWorld();
    for (const { from, to = from, block, state, light = [0, 0, 0, 15] } of fills) {
      const packed = light.reduce((sum, level, channel) => sum | (level << (4 * channel)), 0);
      for (let y = from[1]; y <= to[1]; y++) {
        for (let z = from[2]; z <= to[2]; z++) {
          for (let x = from[0]; x <= to[0]; x++) {
            poke(store, x, y, z, cellOf(block, state), packed);
          }
        }
      }
    }
    const mesh = new Mesher(table, dense).mesh(gatherSlab(store, ORIGIN));
    const found = Object.entries(mesh).flatMap(([layer, part]) => (part ? [[layer, part.quads]] : []));
    expect(Object.fromEntries(found)).toEqual(counts);
    for (const quad of contains) {
      expect(quadsOf(mesh)).toContainEqual(quad);
    }
  });
});

test("merged quads cover the same faces as single ones, with the same texture and light", () => {
  const random = seeded(11);
  const blocks = [cellOf("stone"), cellOf("leaves"), cellOf("turned"), cellOf("lamp")];
  for (let round = 0; round < 4; round++) {
    const store = airWorld();
    for (let box = 0; box < 14; box++) {
      const [x, y, z] = [random(22) - 6, random(20), random(22) - 6];
      const [width, height, depth] = [1 + random(10), 1 + random(6), 1 + random(10)];
      const [cell, light] = random(4) === 0 ? [0, random(0x10000)] : [blocks[random(blocks.length)], 0];
      for (let i = 0; i < width * height * depth; i++) {
        poke(
          store,
          x + (i % width),
          y + Math.floor(i / width / depth),
          z + (Math.floor(i / width) % depth),
          cell,
          light,
        );
      }
    }
    const mesher = new Mesher(table, round % 2 === 0);
    const merged = quadsOf(mesher.mesh(gatherSlab(store, ORIGIN)));
    const single = quadsOf(mesher.mesh(gatherSlab(store, ORIGIN), "none"));
    expect(merged.length).toBeLessThan(0.6 * single.length);
    expect(merged.flatMap(samples).sort()).toEqual(single.flatMap(samples).sort());
  }
});

test("an unloaded column shows no wall, and the world's lowest and highest faces are drawn", () => {
  const store = new WorldStore();
  const column = airColumn(-1, -1, -3, 1);
  column.sections[0].cells = uniformCells(DAMAGED_CELL);
  store.put(column);
  const quads = quadsOf(new Mesher(table, true).mesh(gatherSlab(store, { cx: -1, level: -1, cz: -1 })));
  expect(quads.map(({ corners }) => corners.map((corner) => corner[1] - 64))).toEqual([
    [-48, -48, -48, -48],
    [-32, -32, -32, -32],
  ]);
});

test("plants are scattered by position, and stay inside their cells", () => {
  const store = airWorld();
  for (let x = 0; x < 16; x++) {
    poke(store, x, 3, 3, cellOf("plant"), FULL_SKY);
  }
  const quads = quadsOf(new Mesher(table, true).mesh(gatherSlab(store, ORIGIN)));
  const shifts = quads.map(({ corners }, x) => corners[0][0] - x - 0.25);
  expect(new Set(shifts).size).toBeGreaterThan(5);
  expect(Math.max(...shifts.map(Math.abs))).toBeLessThanOrEqual(0.125);
});

test("translucent quads are drawn from back to front, and sorted again only when the order can change", () => {
  const store = airWorld();
  for (const x of [2, 5, 9]) {
    poke(store, x, 3, 3, cellOf("glass"), FULL_SKY);
  }
  const mesh = new Mesher(table, true).mesh(gatherSlab(store, ORIGIN));
  const quads = quadsOf(mesh);
  const order = new QuadOrder(mesh.translucent as LayerMesh);
  const wallsInOrder = () =>
    quads
      .map((_, place) => quads[order.indices[place * 6] / 4].corners)
      .filter((corners) => corners.every(([x]) => x === corners[0][0]))
      .map((corners) => corners[0][0]);
  order.sort([-30, 3.5, 3.5]);
  expect(wallsInOrder()).toEqual([10, 9, 6, 5, 3, 2]);
  expect(order.sort([-90, 3.2, 3.9])).toBe(false);
  expect(order.sort([40, 3.5, 3.5])).toBe(true);
  expect(wallsInOrder()).toEqual([2, 3, 5, 6, 9, 10]);
});

/** What a quad shows at four points of each cell face that it covers. */
function samples({ layer, tile, corners: [a, b, c, d] }: PlainQuad): string[] {
  const length = (to: number[]) => Math.hypot(to[0] - a[0], to[1] - a[1], to[2] - a[2]);
  const facing = [b, d].map((to) => [0, 1, 2].map((axis) => Math.sign(to[axis] - a[axis])));
  const found: string[] = [];
  for (let i = 0.25; i < length(b); i += 0.5) {
    for (let j = 0.25; j < length(d); j += 0.5) {
      const [s, t] = [i / length(b), j / length(d)];
      const values = a.map((_, k) => (1 - t) * ((1 - s) * a[k] + s * b[k]) + t * ((1 - s) * d[k] + s * c[k]));
      values[3] %= 1;
      values[4] %= 1;
      found.push(`${layer} ${tile} ${facing} ${values.map((value) => Math.round(value * 1024))}`);
    }
  }
  return found;
}
