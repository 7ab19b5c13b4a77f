export type Vec3 = [x: number, y: number, z: number];

/** How far a world reaches along x and z. */
export const WORLD_LIMIT = 1_000_000;

/** The columns around a centre, as the view stream counts them. */
export interface ViewArea {
  cx: number;
  cz: number;
  radius: number;
}

export function inView({ cx, cz, radius }: ViewArea, x: number, z: number): boolean {
  return (x - cx) ** 2 + (z - cz) ** 2 <= radius * radius + radius;
}

export function sameView(a: ViewArea, b: ViewArea): boolean {
  return a.cx === b.cx && a.cz === b.cz && a.radius === b.radius;
}

export function* columnsOf(view: ViewArea): Generator<[cx: number, cz: number]> {
  for (let z = view.cz - view.radius; z <= view.cz + view.radius; z++) {
    for (let x = view.cx - view.radius; x <= view.cx + view.radius; x++) {
      if (inView(view, x, z)) {
        yield [x, z];
      }
    }
  }
}

/** Unique for columns within ±2²⁰, far past a world's limits. */
export function columnKey(cx: number, cz: number): number {
  return cx * 0x200000 + cz;
}

export function along(start: Vec3, step: Vec3, times: number): Vec3 {
  return [start[0] + step[0] * times, start[1] + step[1] * times, start[2] + step[2] * times];
}

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.min(highest, Math.max(lowest, value));
}
