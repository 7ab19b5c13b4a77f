import { readFileSync } from "node:fs";
import { type BakedModels, type Layer, ModelTable } from "../src/assets/models";
import { BYTES, type Mesh, positionOf, UV_OFFSET, UV_SCALE, WORDS } from "../src/mesh/vertices";
import { CELLS, cellIndex, FULL_SKY, type Section, uniformCells } from "../src/world/section";
import { WorldStore } from "../src/world/store";

export const VECTORS = new URL("../../protocol/src/test/resources/mesher/", import.meta.url);

export const baked: BakedModels = JSON.parse(readFileSync(new URL("models.json", VECTORS), "utf8"));
export const table = new ModelTable(baked);

export function cellOf(name: string, state = 0): number {
  const block = baked.blocks.findIndex((candidate) => candidate.name === name);
  if (block < 0) {
    throw new Error(`No test block is named ${name}`);
  }
  return (block << 16) | state;
}

/** A generator of whole numbers below a bound, the same for the same seed. */
export function seeded(seed: number): (bound: number) => number {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

export function airColumn(cx: number, cz: number, minSection: number, count: number) {
  const sections = Array.from(
    { length: count },
    (): Section => ({ cells: uniformCells(0), light: Uint16Array.of(FULL_SKY) }),
  );
  return { type: "column" as const, cx, cz, temperature: 0, humidity: 0, minSection, sections };
}

/** The 3×3 columns around the origin, with y from 0 to 31: air under full sky light. */
export function airWorld(): WorldStore {
  const store = new WorldStore();
  for (let index = 0; index < 9; index++) {
    store.put(airColumn((index % 3) - 1, Math.floor(index / 3) - 1, 0, 2));
  }
  return store;
}

/** Writes a cell and its light, and tells no listener. */
export function poke(store: WorldStore, x: number, y: number, z: number, cell: number, light: number): void {
  const section = store.section(x >> 4, y >> 4, z >> 4) as Section;
  if (section.light.length === 1) {
    section.cells = { values: new Uint32Array(CELLS), indices: null };
    section.light = new Uint16Array(CELLS).fill(section.light[0]);
  }
  section.cells.values[cellIndex(x, y, z)] = cell;
  section.light[cellIndex(x, y, z)] = light;
}

export interface PlainQuad {
  layer: Layer;
  tile: number;
  /** Each is x, y, z, u, v, red, green, blue, sky, occlusion. */
  corners: number[][];
}

/** The quads of a mesh. Each starts at its lowest corner, by x, then y, then z. */
export function quadsOf(mesh: Mesh): PlainQuad[] {
  return (["opaque", "cutout", "translucent"] as const).flatMap((layer) => {
    const { quads = 0, words = [], bytes = [] } = mesh[layer] ?? {};
    return Array.from({ length: quads }, (_, quad) => {
      const corners = [0, 1, 2, 3].map((corner) => {
        const [x, y, z, , u, v] = words.slice((quad * 4 + corner) * WORDS, (quad * 4 + corner + 1) * WORDS);
        const shade = bytes.slice((quad * 4 + corner) * BYTES, (quad * 4 + corner + 1) * BYTES);
        const uv = [u, v].map((word) => word / UV_SCALE - UV_OFFSET);
        return [...[x, y, z].map(positionOf), ...uv, ...shade.slice(0, 4), shade[11]];
      });
      const start = corners.indexOf(corners.toSorted((a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2])[0]);
      return {
        layer,
        tile: words[quad * 4 * WORDS + 3],
        corners: [...corners.slice(start), ...corners.slice(0, start)],
      };
    });
  });
}
