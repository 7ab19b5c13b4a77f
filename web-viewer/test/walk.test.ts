import { expect, test } from "vitest";
import { overlapsAny } from "../src/walk/sweep";
import { type Intent, type Surroundings, Walker } from "../src/walk/walker";
import { boxAround, shifted } from "../src/world/box";
import type { Vec3 } from "../src/world/space";
import { seeded } from "./support";

const AHEAD: Intent = { right: 0, ahead: 1, up: 0, fast: false };

/** Ground below y = 0, and whatever share of each cell above it `heightAt` gives. */
function land(heightAt: (cell: Vec3) => number): Surroundings {
  return {
    isLiquid: () => false,
    obstacles: (cell) => {
      const height = cell[1] < 0 ? 1 : heightAt(cell);
      return height > 0 ? [shifted([0, 0, 0, 1, height, 1], cell)] : [];
    },
  };
}

function walk(around: Surroundings, intent: Intent): Vec3 {
  const walker = new Walker();
  walker.standAt([0.5, 30, 0.5], around);
  walker.advance(2, intent, 0, around);
  walker.advance(2, { ...AHEAD, ahead: 0 }, 0, around);
  expect(walker.resting).toBe(true);
  return walker.pos.map((part) => Number(part.toFixed(3))) as Vec3;
}

test("a walker steps onto a slab, is stopped by a block, and jumps onto one but not two", () => {
  const ledge = (height: number) => land(([, y, z]) => (z < -2 ? Math.min(1, height - y) : 0));
  expect(walk(ledge(0.5), AHEAD)[1]).toBe(1.4);
  expect(walk(ledge(1), AHEAD)).toEqual([0.5, 0.9, -1.7]);
  expect(walk(ledge(1), { ...AHEAD, up: 1 })[1]).toBe(1.9);
  expect(walk(ledge(2), { ...AHEAD, up: 1 })).toEqual([0.5, 0.9, -1.7]);
});

test("a walker that starts buried stands on top", () => {
  const around = land(([, y]) => Number(y < 40));
  expect(walk(around, AHEAD)[1]).toBe(40.9);
});

test("no run through rubble ends inside a block", () => {
  const random = seeded(5);
  const heights = Array.from({ length: 997 }, () => [0, 0, 0, 0, 0, 0.25, 0.5, 1][random(8)]);
  const around = land(([x, y, z]) => (y < 4 ? heights[Math.abs(31 * x + 57 * y + 101 * z) % 997] : 0));
  const walker = new Walker();
  walker.standAt([0.5, 9, 0.5], around);
  for (let frame = 0; frame < 2000; frame++) {
    const intent = { right: random(3) - 1, ahead: 1, up: random(3) - 1, fast: true };
    walker.advance((1 + random(25)) / 100, intent, frame / 50, around);
    expect(overlapsAny(around.obstacles, boxAround(walker.pos, walker.size))).toBe(false);
  }
});
