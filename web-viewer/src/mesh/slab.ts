import type { WorldStore } from "../world/store";
import type { Neighbour } from "./volume";

/** A slab is the unit of meshing and drawing: this many sections of one column, which keeps draw calls few. */
export const SLAB_SECTIONS = 4;
export const SLAB_HEIGHT = 16 * SLAB_SECTIONS;

export interface SlabPlace {
  cx: number;
  /** The slab's lowest y, divided by its height. */
  level: number;
  cz: number;
}

/** All that a mesher needs for a slab: its sections and those around it, x fastest, then z, then y. */
export interface SlabJob extends SlabPlace {
  sections: Neighbour[];
}

export function slabKey({ cx, level, cz }: SlabPlace): string {
  return `${cx},${level},${cz}`;
}

export function levelOf(sy: number): number {
  return Math.floor(sy / SLAB_SECTIONS);
}

export function gatherSlab(store: WorldStore, { cx, level, cz }: SlabPlace): SlabJob {
  const sections: Neighbour[] = [];
  for (let sy = level * SLAB_SECTIONS - 1; sy <= (level + 1) * SLAB_SECTIONS; sy++) {
    for (let z = cz - 1; z <= cz + 1; z++) {
      for (let x = cx - 1; x <= cx + 1; x++) {
        sections.push(store.section(x, sy, z) ?? (store.column(x, z) ? "outside" : "unknown"));
      }
    }
  }
  return { cx, level, cz, sections };
}

/** The section `dy` above the slab's lowest, in the column `dx`, `dz` from it. */
export function sectionOf(job: SlabJob, dx: number, dy: number, dz: number): Neighbour {
  return job.sections[(dy + 1) * 9 + (dz + 1) * 3 + dx + 1];
}
