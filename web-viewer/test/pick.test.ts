import { expect, test } from "vitest";
import { type Block, ModelTable } from "../src/assets/models";
import { type Ray, rayThrough } from "../src/camera/lens";
import { formatPose, orbiting, parsePose } from "../src/camera/pose";
import { pick } from "../src/world/pick";
import { Shapes } from "../src/world/shapes";
import { airWorld, baked, poke } from "./support";

const AXES = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const DOOR = { obstacle: true, selectable: true, shapes: [{ axes: AXES, hitboxes: [[0, 0, 0.75, 1, 2, 1]] }] };
const WATER = { obstacle: false, selectable: false, shapes: [] };
const BLOCKS = [
  { ...baked.blocks[0], bodies: [WATER] },
  { ...baked.blocks[1], name: "door", extended: true, bodies: [DOOR] },
  { ...baked.blocks[1], name: "tank", variantBits: 1, bodies: [DOOR, WATER] },
] as Block[];

function doorBehindWater(): Shapes {
  const store = airWorld();
  poke(store, -3, 4, -5, 1 << 16, 0);
  poke(store, -3, 5, -5, (1 << 16) | (2 << 3), 0);
  poke(store, -3, 5, -7, (2 << 16) | (1 << 8), 0);
  return new Shapes(store, new ModelTable({ ...baked, blocks: BLOCKS }));
}

test("a ray passes what is not selectable, and meets a segment's hitbox unless a body is nearer", () => {
  const ray: Ray = { start: [-2.5, 5.5, -10], direction: [0, 0, 1] };
  const bodyAt = (z: number) => [{ id: 7, type: "hen", box: [-3, 5, z, -2, 6, z + 1] }];
  expect(pick(ray, 20, doorBehindWater(), bodyAt(0))).toMatchObject({
    block: "door",
    pos: [-3, 5, -5],
    origin: [-3, 4, -5],
    normal: [0, 0, -1],
    distance: 5.75,
  });
  expect(pick(ray, 20, doorBehindWater(), bodyAt(-9))).toMatchObject({ entity: 7, distance: 1 });
  expect(pick({ start: [-9, 5.5, -4.5], direction: [1, 0, 0] }, 20, doorBehindWater(), [])).toBeNull();
});

test("obstacles are hitboxes cut to their cells, and what is not loaded is a wall", () => {
  const shapes = doorBehindWater();
  expect(shapes.obstacles([-3, 5, -5])).toEqual([[-3, 5, -4.25, -2, 6, -4]]);
  expect(shapes.obstacles([-3, 5, -7])).toEqual([]);
  expect(shapes.obstacles([40, 5, 0])).toHaveLength(1);
});

test("the map has north up and no perspective, and survives a link", () => {
  const map = parsePose(new URLSearchParams(formatPose(orbiting([100, 60, 200], 1, 1, 50, "map"))));
  const { start, direction } = rayThrough(map ?? orbiting([0, 0, 0], 0, 0, 1), 2, 1, 1);
  const halfHeight = 50 * Math.tan(Math.PI / 6);
  expect([start[0], start[2], direction[1]]).toEqual(
    [100 + 2 * halfHeight, 200 - halfHeight, -1].map((part) => expect.closeTo(part)),
  );
});
