import { cellIndex, FULL_SKY, lightAt } from "./section";
import type { Vec3 } from "./space";
import type { WorldStore } from "./store";

/** Red, green, blue and sky light at a point, from 0 to 1: a blend of the eight nearest cells that have any. */
export function smoothLight(store: WorldStore, point: Vec3): number[] {
  const sums = [0, 0, 0, 0];
  let lit = 0;
  for (let corner = 0; corner < 8; corner++) {
    const [x, y, z] = point.map((part, axis) => Math.floor(part - 0.5) + ((corner >> axis) & 1));
    const section = store.section(x >> 4, y >> 4, z >> 4);
    const light = section ? lightAt(section.light, cellIndex(x, y, z)) : FULL_SKY;
    if (light !== 0) {
      const weight = [x, y, z].reduce((product, cell, axis) => product * (1 - Math.abs(point[axis] - cell - 0.5)), 1);
      lit += weight;
      for (let channel = 0; channel < 4; channel++) {
        sums[channel] += weight * ((light >> (4 * channel)) & 15);
      }
    }
  }
  return sums.map((sum) => sum / (15 * Math.max(lit, 1e-6)));
}
