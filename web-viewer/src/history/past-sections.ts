import type { BoxCells } from "../api/history";
import type { ModelTable } from "../assets/models";
import { CELLS, cellAt, cellIndex, FULL_SKY, lightAt, type Section } from "../world/section";
import type { Vec3 } from "../world/space";
import type { PlacedSection, WorldStore } from "../world/store";

const FULL = 15;

/**
 * The sections in and around a box, with the box's cells in place of the live ones. The server keeps no light of the
 * past, so the sky's is let in wherever those cells leave it a way, and the rest is the light of the present.
 */
export function pastSections(store: WorldStore, table: ModelTable, box: BoxCells): PlacedSection[] {
  const block = new SectionBlock(store, box);
  const numbers = new Map(table.baked.blocks.map(({ name }, number) => [name, number]));
  const palette = box.palette.map(({ block: name, state }) => (((numbers.get(name) ?? 0) << 16) | state) >>> 0);
  let next = 0;
  for (let y = box.from[1]; y <= box.to[1]; y++) {
    for (let z = box.from[2]; z <= box.to[2]; z++) {
      for (let x = box.from[0]; x <= box.to[0]; x++) {
        block.cells[block.indexOf(x, y, z)] = palette[box.cells[next++]];
      }
    }
  }
  block.letSkyIn(table);
  return block.sections();
}

/** Whole sections as one array of cells and one of light; x runs fastest, then z, then y. */
class SectionBlock {
  readonly cells: Uint32Array;
  private readonly light: Uint16Array;
  private readonly corner: number[];
  private readonly size: number[];
  private readonly live: PlacedSection[] = [];

  constructor(
    private readonly store: WorldStore,
    { from, to }: BoxCells,
  ) {
    // The margin takes in the ground beside the box and under it, which its blocks shade.
    const low = from.map((part) => (part - 8) >> 4);
    const high = to.map((part) => (part + 1) >> 4);
    this.corner = low.map((part) => 16 * part);
    this.size = high.map((part, axis) => 16 * (part - low[axis] + 1));
    this.cells = new Uint32Array(this.size[0] * this.size[1] * this.size[2]);
    this.light = new Uint16Array(this.cells.length);
    for (let sy = low[1]; sy <= high[1]; sy++) {
      for (let cz = low[2]; cz <= high[2]; cz++) {
        for (let cx = low[0]; cx <= high[0]; cx++) {
          const section = store.liveSection(cx, sy, cz);
          if (section) {
            this.live.push({ cx, sy, cz, section });
          }
        }
      }
    }
    for (const placed of this.live) {
      this.forEachCell(placed, (local, index) => {
        this.cells[index] = cellAt(placed.section.cells, local);
        this.light[index] = lightAt(placed.section.light, local);
      });
    }
  }

  indexOf(x: number, y: number, z: number): number {
    const { corner, size } = this;
    return ((y - corner[1]) * size[2] + z - corner[2]) * size[0] + x - corner[0];
  }

  letSkyIn(table: ModelTable): void {
    const { cells, light, corner } = this;
    const [width, height, depth] = this.size;
    const layer = width * depth;
    const passes = (index: number) => table.modelOf(cells[index]).passesLight;
    const open = Uint8Array.from(cells, (_, index) => Number(passes(index)));
    const queue: number[] = [];
    for (let column = 0; column < layer; column++) {
      let direct = this.seesSky([
        corner[0] + (column % width),
        corner[1] + height,
        corner[2] + Math.floor(column / width),
      ]);
      for (let index = column + (height - 1) * layer; index >= 0; index -= layer) {
        direct &&= open[index] === 1;
        const sky = direct ? FULL : Math.min(light[index] >> 12, FULL - 1);
        light[index] = (light[index] & ~FULL_SKY) | (open[index] ? sky << 12 : 0);
        if (open[index] && sky > 1) {
          queue.push(index);
        }
      }
    }
    const spread = (index: number, sky: number) => {
      if (open[index] && light[index] >> 12 < sky) {
        light[index] = (light[index] & ~FULL_SKY) | (sky << 12);
        queue.push(index);
      }
    };
    for (const index of queue) {
      const sky = (light[index] >> 12) - 1;
      const x = index % width;
      const z = Math.floor(index / width) % depth;
      spread(x > 0 ? index - 1 : index, sky);
      spread(x < width - 1 ? index + 1 : index, sky);
      spread(z > 0 ? index - width : index, sky);
      spread(z < depth - 1 ? index + width : index, sky);
      spread(index >= layer ? index - layer : index, sky);
      spread(index + layer < cells.length ? index + layer : index, sky);
    }
  }

  sections(): PlacedSection[] {
    return this.live.map((placed) => {
      const section: Section = {
        cells: { values: new Uint32Array(CELLS), indices: null },
        light: new Uint16Array(CELLS),
      };
      this.forEachCell(placed, (local, index) => {
        section.cells.values[local] = this.cells[index];
        section.light[local] = this.light[index];
      });
      return { ...placed, section };
    });
  }

  private seesSky([x, y, z]: Vec3): boolean {
    const section = this.store.liveSection(x >> 4, y >> 4, z >> 4);
    return !section || lightAt(section.light, cellIndex(x, y, z)) >> 12 === FULL;
  }

  private forEachCell({ cx, sy, cz }: PlacedSection, visit: (local: number, index: number) => void): void {
    for (let local = 0; local < CELLS; local++) {
      visit(local, this.indexOf(16 * cx + (local & 15), 16 * sy + (local >> 8), 16 * cz + ((local >> 4) & 15)));
    }
  }
}
