import { type Box, shifted } from "../world/box";
import type { Vec3 } from "../world/space";

/** What stops a body in a cell. */
export type Obstacles = (cell: Vec3) => Box[];

/** Boxes that overlap by less than this only touch. */
const SLACK = 1e-6;

export function overlapsAny(obstacles: Obstacles, box: Box): boolean {
  return within(obstacles, box).some((other) => [0, 1, 2].every((axis) => overlapOn(axis, box, other)));
}

/** How much of a move along one axis is free. What the box already overlaps does not hold it, so it can get out. */
export function freeMove(obstacles: Obstacles, box: Box, axis: number, move: number): number {
  const path = box.with(move > 0 ? axis + 3 : axis, box[move > 0 ? axis + 3 : axis] + move);
  let free = Math.abs(move);
  for (const other of within(obstacles, path)) {
    const gap = move > 0 ? other[axis] - box[axis + 3] : box[axis] - other[axis + 3];
    if (gap >= -SLACK && gap < free && overlapOn((axis + 1) % 3, box, other) && overlapOn((axis + 2) % 3, box, other)) {
      free = Math.max(0, gap);
    }
  }
  return free * Math.sign(move);
}

/** How far a box comes as it slides along what it meets: along y, then x, then z, as on the server. */
export function slide(obstacles: Obstacles, box: Box, move: Vec3): Vec3 {
  const moved: Vec3 = [0, 0, 0];
  for (const axis of [1, 0, 2]) {
    moved[axis] = freeMove(obstacles, shifted(box, moved), axis, move[axis]);
  }
  return moved;
}

/** As `slide`, for a box on the ground: it goes up, across and down again where that gets it further. */
export function slideOrStep(obstacles: Obstacles, box: Box, move: Vec3, stepHeight: number): Vec3 {
  const level = slide(obstacles, box, move);
  const over = slide(obstacles, box, [move[0], stepHeight, move[2]]);
  if (Math.abs(over[0]) + Math.abs(over[2]) <= Math.abs(level[0]) + Math.abs(level[2]) + SLACK) {
    return level;
  }
  return [over[0], over[1] + freeMove(obstacles, shifted(box, over), 1, -over[1]), over[2]];
}

function overlapOn(axis: number, a: Box, b: Box): boolean {
  return a[axis] < b[axis + 3] - SLACK && b[axis] < a[axis + 3] - SLACK;
}

function within(obstacles: Obstacles, area: Box): Box[] {
  const [x0, y0, z0, x1, y1, z1] = area.map(Math.floor);
  const found: Box[] = [];
  for (let y = y0; y <= y1; y++) {
    for (let z = z0; z <= z1; z++) {
      for (let x = x0; x <= x1; x++) {
        found.push(...obstacles([x, y, z]));
      }
    }
  }
  return found;
}
