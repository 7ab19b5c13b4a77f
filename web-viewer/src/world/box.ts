import type { Ray } from "../camera/lens";
import type { Vec3 } from "./space";

/** The lowest x, y and z, then the highest. */
export type Box = number[];

export function boxAround(centre: Vec3, size: Vec3): Box {
  return [-0.5, 0.5].flatMap((side) => centre.map((part, axis) => part + side * size[axis]));
}

export function shifted(box: Box, by: Vec3): Box {
  return box.map((part, index) => part + by[index % 3]);
}

/** Where a ray enters a box, and the outward normal there. A ray that starts inside does not meet it. */
export function entryOf({ start, direction }: Ray, box: Box): { distance: number; normal: Vec3 } | null {
  let [enter, leave, entryAxis] = [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY, 0];
  for (let axis = 0; axis < 3; axis++) {
    if (direction[axis] === 0) {
      if (start[axis] < box[axis] || start[axis] > box[axis + 3]) {
        return null;
      }
      continue;
    }
    const [low, high] = [box[axis], box[axis + 3]].map((plane) => (plane - start[axis]) / direction[axis]);
    if (Math.min(low, high) > enter) {
      [enter, entryAxis] = [Math.min(low, high), axis];
    }
    leave = Math.min(leave, Math.max(low, high));
  }
  const normal: Vec3 = [0, 0, 0];
  normal[entryAxis] = -Math.sign(direction[entryAxis]);
  return enter >= 0 && enter <= leave ? { distance: enter, normal } : null;
}
