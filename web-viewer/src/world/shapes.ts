import { type BlockBody, type ModelTable, rotationOf, type Shape } from "../assets/models";
import { type Box, shifted } from "./box";
import { along, type Vec3 } from "./space";
import type { WorldStore } from "./store";

const WHOLE_CELL: Shape = { axes: [], hitboxes: [[0, 0, 0, 1, 1, 1]] };
/** No block is longer than this, so the way from a segment to its origin ends. */
const LONGEST_SIDE = 128;

/** The room that the loaded blocks take. */
export class Shapes {
  constructor(
    readonly store: WorldStore,
    readonly table: ModelTable,
  ) {}

  /** The cell from which an extended block reaches to this one. Any other block is its own origin. */
  originOf(pos: Vec3): Vec3 {
    const cell = this.store.cell(...pos);
    const block = this.table.blockOf(cell);
    const { axes } = shapeOf(this.table.bodyOf(cell), cell);
    let at = pos;
    let segment = block?.extended ? (cell >> 3) & 7 : 0;
    for (let steps = 0; segment !== 0 && steps < LONGEST_SIDE; steps++) {
      const next = axes.reduce((sum, axis, bit) => along(sum, axis, -((segment >> bit) & 1)), at);
      const there = this.store.cell(...next);
      if (there >>> 16 !== cell >>> 16) {
        break;
      }
      at = next;
      segment = (there >> 3) & 7;
    }
    return at;
  }

  /** The whole hitboxes of the block that covers a cell, in the world's coordinates. */
  hitboxes(pos: Vec3): Box[] {
    const cell = this.store.cell(...pos);
    const origin = this.originOf(pos);
    return cell >>> 16 === 0 ? [] : shapeOf(this.table.bodyOf(cell), cell).hitboxes.map((box) => shifted(box, origin));
  }

  /** What stops a body in a cell, cut to that cell. As on the server, what is not loaded or lies below is a wall. */
  obstacles(pos: Vec3): Box[] {
    const column = this.store.column(pos[0] >> 4, pos[2] >> 4);
    if (!column || pos[1] < 16 * column.minSection) {
      return [shifted(WHOLE_CELL.hitboxes[0], pos)];
    }
    if (this.table.bodyOf(this.store.cell(...this.originOf(pos)))?.obstacle === false) {
      return [];
    }
    return this.hitboxes(pos)
      .map((box) => box.map((part, i) => (i < 3 ? Math.max(part, pos[i]) : Math.min(part, pos[i - 3] + 1))))
      .filter((box) => box[0] < box[3] && box[1] < box[4] && box[2] < box[5]);
  }
}

function shapeOf(body: BlockBody | undefined, cell: number): Shape {
  const shapes = body?.shapes ?? [];
  return shapes[rotationOf(cell, shapes.length)] ?? shapes[0] ?? WHOLE_CELL;
}
