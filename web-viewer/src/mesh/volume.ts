import type { Model, ModelTable } from "../assets/models";
import { cellAt, cellIndex, FULL_SKY, lightAt, type Section } from "../world/section";
import type { Vec3 } from "../world/space";

const SIDE = 18;

/** The index steps for one cell along x, y and z. */
export const STEP: Vec3 = [1, SIDE * SIDE, SIDE];

/** The index steps to the six neighbours, in direction order: -X, +X, -Y, +Y, -Z, +Z. */
export const NEIGHBOURS = STEP.flatMap((step) => [-step, step]);

/** A section beside the one being meshed; "outside" above and below the world, and "unknown" if it is not loaded. */
export type Neighbour = Section | "outside" | "unknown";

/** The index of local coordinates from -1 to 16. */
export function volumeIndex(x: number, y: number, z: number): number {
  return x + 1 + (y + 1) * STEP[1] + (z + 1) * STEP[2];
}

/** The models and light of one section and of the cells that touch it. One volume is refilled for each section. */
export class Volume {
  readonly models = new Uint32Array(SIDE ** 3);
  readonly light = new Uint16Array(SIDE ** 3);
  /** By model: whether it hides every face that touches it. */
  private readonly opaque: Uint8Array;

  constructor(
    readonly table: ModelTable,
    readonly dense: boolean,
  ) {
    this.opaque = Uint8Array.from(table.models, (model, index) =>
      Number(index === table.unknown || (model.cube !== undefined && model.layer === "opaque")),
    );
  }

  fill(neighbour: (dx: number, dy: number, dz: number) => Neighbour): void {
    for (let dy = -1; dy <= 1; dy++) {
      for (let dz = -1; dz <= 1; dz++) {
        for (let dx = -1; dx <= 1; dx++) {
          this.copy(neighbour(dx, dy, dz), dx, dy, dz);
        }
      }
    }
  }

  model(index: number): Model {
    return this.table.models[this.models[index]];
  }

  /** Whether the cell at `index` hides a face of `model` that touches it. */
  hides(index: number, model: Model): boolean {
    if (this.opaque[this.models[index]]) {
      return true;
    }
    const other = this.model(index);
    const culls = model.culling === "default" || (model.culling === "optional" && !this.dense);
    return culls && other.cube !== undefined && other.group === model.group;
  }

  private copy(section: Neighbour, dx: number, dy: number, dz: number): void {
    let lastCell = -1;
    let model = section === "unknown" ? this.table.unknown : this.table.clear;
    let light = section === "unknown" ? 0 : FULL_SKY;
    for (let y = first(dy); y <= last(dy); y++) {
      for (let z = first(dz); z <= last(dz); z++) {
        for (let x = first(dx); x <= last(dx); x++) {
          if (typeof section !== "string") {
            const source = cellIndex(x, y, z);
            const cell = cellAt(section.cells, source);
            if (cell !== lastCell) {
              lastCell = cell;
              model = this.table.indexOf(cell);
            }
            light = lightAt(section.light, source);
          }
          const target = volumeIndex(x, y, z);
          this.models[target] = model;
          this.light[target] = light;
        }
      }
    }
  }
}

function first(offset: number): number {
  return offset < 0 ? -1 : offset * 16;
}

function last(offset: number): number {
  return offset < 0 ? -1 : 15 + offset;
}
