import { expect } from "@playwright/test";
import { type Color, FACE_COLORS } from "./support/paint-pack";
import { startProxy } from "./support/proxy";
import { api, expectColors, expectState, makeWorld, open, pixelsAt, SERVICE, test } from "./support/viewer";

const QUARTERS = [
  [-20, -20],
  [20, -20],
  [20, 20],
  [-20, 20],
];

test("a REST edit changes the picture with no reload", async ({ page }) => {
  const world = await makeWorld("edit");
  await open(page, "edit", "4.5,20.5,9,0,0");
  let loads = 0;
  page.on("load", () => loads++);
  await expectColors(page, ["other"]);
  await world.set([4, 20, 4], "paint:red");
  await expectColors(page, ["red"]);
  await expect(page.locator("#aim-position")).toHaveText("4, 20, 4");
  await expect(page.locator("#aim-block")).toHaveText("paint:red");
  await world.set([4, 20, 4], "core:air");
  await expectColors(page, ["other"]);
  expect(loads).toBe(0);
});

test("breaking a block on a border uncovers the face across it, in all four quadrants", async ({ page }) => {
  const world = await makeWorld("borders");
  // The block behind lies in another column, and its face does not exist until the one in front is broken.
  const cases = [
    { front: [16, 20, 20], behind: [15, 20, 20], camera: "20,20.5,20.5,90,0" },
    { front: [-17, 20, 3], behind: [-16, 20, 3], camera: "-20,20.5,3.5,-90,0" },
    { front: [-16, 20, -17], behind: [-16, 20, -16], camera: "-15.5,20.5,-20,180,0" },
    { front: [999_984, 64, -1], behind: [999_984, 63, -1], camera: "999984.5,68,-0.5,0,-90" },
  ];
  for (const { front, behind, camera } of cases) {
    await world.set(front, "paint:red");
    await world.set(behind, "paint:green");
    await open(page, "borders", camera);
    await expectColors(page, ["red"]);
    await world.set(front, "core:air");
    await expectColors(page, ["green"]);
  }
});

test("one fill across the origin redraws all four columns", async ({ page }) => {
  const world = await makeWorld("origin");
  await open(page, "origin", "0,30,0,0,-90");
  await world.fill([-20, 10, -20], [20, 16, 20], "paint:blue");
  await expectColors(page, Array(4).fill("blue"), QUARTERS);
  await world.fill([-1, 17, -1], [0, 17, 0], "paint:yellow");
  await expectColors(page, Array(4).fill("yellow"), QUARTERS);
});

test("the lowest and highest layers are drawn, also below y = 0", async ({ page }) => {
  const world = await makeWorld("tall", { minY: -70, maxY: 319 });
  await open(page, "tall", "0.5,-74,0.5,0,90");
  await world.set([0, -70, 0], "paint:red");
  await expectColors(page, ["red"]);
  await open(page, "tall", "0.5,324,0.5,0,-90");
  await world.set([0, 319, 0], "paint:green");
  await expectColors(page, ["green"]);
  await expect(page.locator("#aim-position")).toHaveText("0, 319, 0");
});

test("a block with six different faces shows the right one, the right way up, in every rotation", async ({ page }) => {
  const world = await makeWorld("dice");
  await open(page, "dice", "0.5,20.5,4,0,0");
  // Seen from +Z: the block's own face, and the quarter that is black, clockwise from the upper left.
  const expected = [
    [3, 0],
    [1, 3],
    [2, 2],
    [0, 1],
    [5, 0],
    [4, 2],
  ];
  for (const [rotation, [face, black]] of expected.entries()) {
    await world.set([0, 20, 0], "paint:dice", { rotation });
    const colors = QUARTERS.map((_, quarter): Color => (quarter === black ? "black" : FACE_COLORS[face]));
    await expectColors(page, colors, QUARTERS);
  }
});

test("a lamp lights a dark room in its colour, across a column's border", async ({ page }) => {
  const world = await makeWorld("room");
  await world.fill([-4, 10, -4], [4, 16, 4], "paint:chalk");
  await world.fill([-3, 11, -3], [3, 15, 3], "core:air");
  await open(page, "room", "2.5,13.5,1.5,0,0");
  const wall = async () => (await pixelsAt(page, [[8, 8]]))[0];
  expect(Math.max(...(await wall()))).toBeLessThan(70);
  await world.set([-1, 13, -3], "paint:glow");
  await expect.poll(async () => (await wall())[0]).toBeGreaterThan(170);
  expect((await wall())[1]).toBeLessThan(70);
});

test("a block turns into a placeholder when its pack is taken off, and comes back with it", async ({ page }) => {
  const world = await makeWorld("repack", { packs: ["base", "paint"] });
  await world.set([0, 20, 0], "paint:green");
  await open(page, "repack", "0.5,20.5,4,0,0");
  await expectColors(page, ["green"], [[40, 40]]);
  await api("PATCH", "worlds/repack", { packs: ["base"] });
  await expect(page.locator("#aim-block")).toHaveText("paint:green (its pack is missing)");
  await expectColors(page, ["other"], [[40, 40]]);
  await api("PATCH", "worlds/repack", { packs: ["base", "paint"] });
  await expectColors(page, ["green"], [[40, 40]]);
});

test("under a proxy's sub-path, a socket that is down is shown, retried and caught up", async ({ page }) => {
  const world = await makeWorld("proxied");
  const proxy = await startProxy(new URL(SERVICE));
  try {
    await world.set([0, 20, 0], "paint:red");
    proxy.allowSockets(false);
    await page.goto(`${proxy.url}/#/worlds/proxied?camera=0.5,20.5,4,0,0&radius=2`);
    await expect(page.getByRole("alert")).toContainText("No live connection");
    proxy.allowSockets(true);
    await expectColors(page, ["red"]);

    proxy.allowSockets(false);
    await expectState(page, "interrupted");
    await world.set([0, 20, 0], "paint:blue");
    await expectColors(page, ["red"]);
    proxy.allowSockets(true);
    await expectColors(page, ["blue"]);
    await expectState(page, "live");
    expect(proxy.strays).toEqual([]);
  } finally {
    proxy.close();
  }
});

test("the picture comes back after the graphics context was lost", async ({ page }) => {
  const world = await makeWorld("context");
  await world.set([0, 20, 0], "paint:red");
  await open(page, "context", "0.5,20.5,4,0,0");
  const context = await page.evaluateHandle(() =>
    document.querySelector("canvas")?.getContext("webgl2")?.getExtension("WEBGL_lose_context"),
  );
  await context.evaluate((extension) => extension?.loseContext());
  await expect(page.getByRole("alert")).toContainText("graphics context");
  await context.evaluate((extension) => extension?.restoreContext());
  await expectState(page, "live");
  await expectColors(page, ["red"]);
});
