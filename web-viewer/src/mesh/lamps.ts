import type { Model, ModelTable } from "../assets/models";
import { CELLS, cellAt, lightAt } from "../world/section";
import { SLAB_SECTIONS, type SlabJob, sectionOf } from "./slab";

/** A lamp is x, y and z within its slab, then red, green and blue from 0 to 1. */
export const LAMP_FLOATS = 6;

/** A lake of lava needs no more halos than this. */
const MOST_LAMPS = 48;
const DIMMEST = 8;

/** Finds the lamps of a slab: the shadeless blocks whose own cells are bright. */
export function findLamps(job: SlabJob, table: ModelTable): Float32Array {
  const lamps: number[] = [];
  for (let dy = 0; dy < SLAB_SECTIONS; dy++) {
    const section = sectionOf(job, 0, dy, 0);
    if (typeof section === "string" || !section.cells.values.some((cell) => table.modelOf(cell).shadeless)) {
      continue;
    }
    for (let index = 0; index < CELLS && lamps.length < MOST_LAMPS * LAMP_FLOATS; index++) {
      const model = table.models[table.indexOf(cellAt(section.cells, index))];
      const levels = model.shadeless ? [0, 4, 8].map((shift) => (lightAt(section.light, index) >> shift) & 15) : [];
      if (levels.some((level) => level >= DIMMEST)) {
        const [x, y, z] = middleOf(model);
        lamps.push((index & 15) + x, 16 * dy + (index >> 8) + y, ((index >> 4) & 15) + z);
        lamps.push(...levels.map((level) => level / 15));
      }
    }
  }
  return Float32Array.from(lamps);
}

function middleOf({ quads }: Model): number[] {
  const corners = quads.flatMap(({ positions }) => positions);
  const mean = (axis: number) =>
    corners.reduce((sum, part, at) => (at % 3 === axis ? sum + part : sum), 0) / (corners.length / 3);
  return [0, 1, 2].map((axis) => (quads.length > 0 ? mean(axis) : 0.5));
}
