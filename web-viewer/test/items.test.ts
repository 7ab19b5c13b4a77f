import { describe, expect, test } from "vitest";
import { EMPTY_SLOT, type Slot } from "../src/api/items";
import type { Model } from "../src/assets/models";
import { moveStack, type Place, type Sides } from "../src/build/stacks";
import { formatField, parseField } from "../src/inspect/field-text";
import { drawIcon } from "../src/items/icon";

const stack = (item: string, count: number, data: Slot["data"] = null): Slot => ({ item, count, data });
const FIRST: Place = { side: "own", slot: 0 };

describe("moving stacks", () => {
  test("fills stacks of its kind before empty slots, and keeps other data apart", () => {
    const screen = [EMPTY_SLOT, stack("a", 1, { uses: 2 }), stack("a", 60)];
    const after = moveStack({ own: [stack("a", 10)], screen }, FIRST, { side: "screen" }, 10, 64);
    expect(after).toEqual({ own: [EMPTY_SLOT], screen: [stack("a", 6), screen[1], stack("a", 64)] });
  });

  test("swaps only a whole stack with one of another kind", () => {
    const sides = { own: [stack("a", 10)], screen: [stack("b", 1)] };
    expect(moveStack(sides, FIRST, { side: "screen", slot: 0 }, 9, 64)).toEqual(sides);
    expect(moveStack(sides, FIRST, { side: "screen", slot: 0 }, 10, 64)).toEqual({
      own: sides.screen,
      screen: sides.own,
    });
  });

  test("never makes, loses or overfills anything", () => {
    let seed = 1;
    const below = (bound: number) => {
      seed = (seed * 48271) % 2147483647;
      return seed % bound;
    };
    const place = (): Place => ({ side: below(2) ? "own" : "screen", slot: below(3) });
    let sides: Sides = { own: [stack("a", 16), stack("a", 9), stack("b", 7)], screen: Array(3).fill(EMPTY_SLOT) };
    for (let step = 0; step < 2000; step++) {
      sides = moveStack(sides, place(), below(3) ? place() : { side: place().side }, 1 + below(20), 16);
      const all = [...sides.own, ...sides.screen];
      const total = (name: string) => all.reduce((sum, { item, count }) => sum + (item === name ? count : 0), 0);
      expect([total("a"), total("b"), total("core:empty")]).toEqual([25, 7, 0]);
      expect(Math.max(...all.map(({ count }) => count))).toBeLessThanOrEqual(16);
    }
  });
});

test.each([
  ["int8", 1, " -7 ", -7],
  ["int8", 1, "", ""],
  ["int8", 1, "0x10", "0x10"],
  ["int64", 1, "9007199254740993", "9007199254740993"],
  ["float64", 1, "1e999", "1e999"],
  ["float32", 3, "1.5, NaN 2e3", [1.5, "NaN", 2000]],
  ["char", 8, " 12 ", " 12 "],
])("a field of %s × %i reads “%s”", (type, length, text, value) => {
  expect(parseField({ type, length }, text)).toEqual(value);
  expect(parseField({ type, length }, formatField({ type, length }, value))).toEqual(value);
});

describe("a cube's icon", () => {
  /** A tile's red is its number times 40, and its upper left quarter is also green. */
  const tileOf = (tile: number) => {
    const data = new Uint8ClampedArray([255, 0, 0, 0].flatMap((green) => [40 * tile, green, 0, 255]));
    return { width: 2, height: 2, data };
  };
  const pixelsOf = (turn: number) => {
    const cube = [0, 1, 2, 3, 4, 5].map((tile) => ({ tile, sparseTile: tile, turn, tint: 0xffffff }));
    const { data } = drawIcon({ cube, layer: "opaque", shadeless: true } as Model, tileOf, 100);
    return (x: number, y: number) => [...data.slice(4 * (100 * y + x), 4 * (100 * y + x + 1))];
  };

  test("has +Y on top, +Z on the left and +X on the right, on nothing", () => {
    const at = pixelsOf(0);
    expect([at(50, 35), at(40, 80), at(85, 70)].map(([red]) => red / 40)).toEqual([3, 5, 1]);
    expect(at(2, 2)[3]).toBe(0);
  });

  test("turns a texture anticlockwise", () => {
    const leftEdge = (turn: number) => [pixelsOf(turn)(12, 35)[1], pixelsOf(turn)(12, 70)[1]];
    expect(leftEdge(0)).toEqual([255, 0]);
    expect(leftEdge(1)).toEqual([0, 255]);
  });
});
