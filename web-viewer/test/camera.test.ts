import { expect, test } from "vitest";
import { firstView } from "../src/camera/first-view";
import { approach, focusOf, formatPose, forwardOf, orbiting, parsePose, turn } from "../src/camera/pose";
import { parseRoute } from "../src/route";
import { firstCell } from "../src/world/raycast";

const parse = (query: string) => parsePose(new URLSearchParams(query));
const near = (values: number[]) => values.map((value) => expect.closeTo(value));

test("a camera survives its link", () => {
  for (const link of ["camera=-12.5,70,999000.25,-135,-20&orbit=40", "camera=1,-60,3,90,45"]) {
    const pose = parse(link);
    expect(pose && formatPose(pose)).toBe(link);
  }
});

test("a broken camera in a link is ignored, and an absurd one is brought within the world", () => {
  expect(["", "camera=1,2,3", "camera=1,2,x,4,5", "camera=1e999,2,3,4,5"].map(parse)).toEqual([null, null, null, null]);
  expect(parse("camera=1e30,-1e30,0,0,0&orbit=-4")).toMatchObject({ eye: [1e6, -3000, 0], distance: 1.5 });
});

test("an orbit keeps its focus while it turns and zooms, and flight keeps its eye while it turns", () => {
  const pose = orbiting([5, 60, -9], 0, 0, 10);
  expect(pose.eye).toEqual(near([5, 60, 1]));
  expect(focusOf(approach(turn(pose, 2, -9), 1.5))).toEqual(near([5, 60, -9]));
  const turned = turn({ ...pose, mode: "fly" }, Math.PI / 2, 0);
  expect(turned.eye).toEqual(pose.eye);
  expect(forwardOf(turned)).toEqual(near([-1, 0, 0]));
});

test("the first view goes around a wall, and over one on all sides", () => {
  expect(firstView([0, 10, 0], () => false).eye[2]).toBeGreaterThan(6);
  expect(firstView([0, 10, 0], (_x, _y, z) => z === 6).eye[2]).toBeLessThan(6);
  const walled = firstView([0, 10, 0], (x, y, z) => Math.hypot(x, z) > 12 && y < 22);
  expect(walled.eye[1]).toBeGreaterThan(28);
});

test("a ray walks through negative cells and stops at its range", () => {
  const floor = (_x: number, y: number) => y === -4;
  expect(firstCell([-0.5, 0.5, -0.5], [-0.6, -0.8, 0], 50, floor)).toEqual({ pos: [-4, -4, -1], distance: 4.375 });
  expect(firstCell([-0.5, 0.5, -0.5], [-0.6, -0.8, 0], 4, floor)).toBeNull();
});

test("every address gives a route", () => {
  expect(["", "#", "#/", "#/worlds/"].map((hash) => parseRoute(hash).page)).toEqual(Array(4).fill("worlds"));
  expect(parseRoute("#/worlds/a%20b?radius=3")).toMatchObject({ page: "world", name: "a b" });
  expect(parseRoute("#/worlds/%zz")).toMatchObject({ page: "world", name: "%zz" });
  expect(parseRoute("#/sign-in/abc?world=x")).toEqual({ page: "sign-in", code: "abc", world: "x" });
  expect(["#/nope", "#/worlds/a/b", "#/worlds/.."].map((hash) => parseRoute(hash).page)).toEqual(
    Array(3).fill("unknown"),
  );
});
