import type { Vec3 } from "./space";

export interface Hit {
  pos: Vec3;
  distance: number;
}

/** Walks the cells along a unit direction, and gives the first at which `stops` is true. */
export function firstCell(
  start: Vec3,
  direction: Vec3,
  maxDistance: number,
  stops: (x: number, y: number, z: number) => boolean,
): Hit | null {
  const pos = start.map(Math.floor) as Vec3;
  const toBorder = direction.map((step, axis) =>
    step === 0 ? Number.POSITIVE_INFINITY : (pos[axis] + (step > 0 ? 1 : 0) - start[axis]) / step,
  );
  let distance = 0;
  while (distance <= maxDistance) {
    if (stops(...pos)) {
      return { pos, distance };
    }
    distance = Math.min(...toBorder);
    const axis = toBorder.indexOf(distance);
    pos[axis] += Math.sign(direction[axis]);
    toBorder[axis] += 1 / Math.abs(direction[axis]);
  }
  return null;
}
