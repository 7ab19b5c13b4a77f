import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { DAMAGED_CELL } from "../src/assets/models";
import { type ColumnFrame, decodeFrame } from "../src/stream/frames";
import { CELLS, cellAt, lightAt, type Section } from "../src/world/section";
import { WorldStore } from "../src/world/store";

/** The vector that the Java decoder is tested on. Its comments say what each frame means. */
const [header, column, complete, changes, wide, unknown, unload] = readFileSync(
  new URL("../../protocol/src/test/resources/view-stream-1.hex", import.meta.url),
  "utf8",
)
  .split("\n")
  .filter((line) => /^[0-9a-f]/.test(line))
  .map((line) => Buffer.from(line.trim(), "hex"));

const everyCell = <T>(value: (index: number) => T) => Array.from({ length: CELLS }, (_, index) => value(index));

test("decodes the small frames, and skips what it does not know", () => {
  expect([header, complete, unknown, unload].map(decodeFrame)).toEqual([
    { type: "header", version: 1, reset: true, minY: -20, maxY: 9, spawn: [-3, 2, 70000], assets: "a1b2" },
    { type: "complete", cx: -1, cz: 2, radius: 0 },
    null,
    { type: "unload", columns: [[-1, 2]] },
  ]);
});

test("decodes a column with a damaged, a paletted and a uniform section", () => {
  const frame = decodeFrame(column) as ColumnFrame;
  expect(frame).toMatchObject({ cx: -1, cz: 2, temperature: 200, humidity: 30, minSection: -2 });
  const [damaged, mixed, air] = frame.sections;
  expect(cellAt(damaged.cells, 99)).toBe(DAMAGED_CELL);
  expect(everyCell((i) => cellAt(mixed.cells, i))).toEqual(everyCell((i) => [0, 0x00020005, 0xfffe8001][i % 3]));
  expect(everyCell((i) => lightAt(mixed.light, i))).toEqual(everyCell((i) => ((i >> 8) << 12) | 0x300 | (i & 15)));
  expect([cellAt(air.cells, 5), lightAt(air.light, 5)]).toEqual([0, 0xf021]);
});

test("updates change the cells and light that they name", () => {
  const store = new WorldStore();
  store.put(decodeFrame(column) as ColumnFrame);
  const updates = [changes, wide].map(decodeFrame).filter((frame) => frame?.type === "update");
  for (const update of updates.flatMap((frame) => frame.updates)) {
    store.update(update);
  }
  expect(updates.map((frame) => frame.revision)).toEqual([4294967301, 4294967302]);
  expect([store.cell(-9, -16, 32), store.cell(-8, -16, 32), store.cell(-1, -1, 47)]).toEqual([
    0x90000, 0xfffe8001, 0x10100,
  ]);
  const top = store.section(-1, 0, 2) as Section;
  expect(lightAt(top.light, 0)).toBe(0xe00c);
  expect(everyCell((i) => cellAt(top.cells, i))).toEqual(everyCell((i) => 0x10000 + Math.min(i >> 3, 256)));
});

test("refuses a frame that is cut short anywhere", () => {
  for (const frame of [header, column, changes]) {
    for (let length = 0; length < frame.length; length++) {
      expect(() => decodeFrame(frame.subarray(0, length))).toThrow("cut short");
    }
  }
});
