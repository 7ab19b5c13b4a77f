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
    surfaceAt: () => undefined,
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

const USUAL = { friction: 0.5, restitution: 0, climbable: false };

test("a walker climbs a wall with a ladder, holds on while sneaking, and slides down slowly", () => {
  const around = land(([, y, z]) => Number(z < -2 && y < 8));
  around.surfaceAt = ([, y, z]) =>
    Math.floor(z) === -2 && y >= 0 && y < 8 ? { ...USUAL, climbable: true } : undefined;
  const walker = new Walker();
  walker.standAt([0.5, 3, 0.5], around);
  walker.advance(2, AHEAD, 0, around);
  const height = walker.pos[1];
  expect(height).toBeGreaterThan(4);
  walker.advance(1, { ...AHEAD, ahead: 0, up: -1 }, 0, around);
  expect(walker.pos[1]).toBe(height);
  walker.advance(1, { ...AHEAD, ahead: 0 }, 0, around);
  expect(walker.pos[1]).toBeCloseTo(height - 2);
  walker.advance(4, AHEAD, 0, around);
  expect(walker.pos[1]).toBeCloseTo(8.9);
});

test("a walker slides on ice and rebounds from rubber", () => {
  const after = (surface: typeof USUAL, height: number, velocity: Vec3, seconds: number) => {
    const around = { ...land(() => 0), surfaceAt: ([, y]: Vec3) => (y < 0 ? surface : undefined) };
    const walker = Object.assign(new Walker(), { pos: [0, 0.9 + height, 0], velocity });
    walker.advance(seconds, { ...AHEAD, ahead: 0 }, 0, around);
    return walker.pos;
  };
  expect(after(USUAL, 0, [4, 0, 0], 3)[0]).toBeLessThan(0.4);
  expect(after({ ...USUAL, friction: 0 }, 0, [4, 0, 0], 3)[0]).toBeGreaterThan(3);
  expect(after(USUAL, 4, [0, 0, 0], 1.1)[1]).toBeCloseTo(0.9);
  expect(after({ ...USUAL, restitution: 0.9 }, 4, [0, 0, 0], 1.1)[1]).toBeGreaterThan(3.8);
  expect(after({ ...USUAL, restitution: 0.9 }, 4, [0, 0, 0], 20)[1]).toBeCloseTo(0.9);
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
