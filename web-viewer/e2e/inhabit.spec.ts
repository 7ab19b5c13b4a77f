import { expect } from "@playwright/test";
import { api, expectColors, expectState, makeWorld, open, pixelsAt, SERVICE, TOKEN, test } from "./support/viewer";

test.use({ viewport: { width: 480, height: 480 } });

/** A floor whose top is at y = 20, and a wall whose near side is at z = -2. */
async function makeYard(name: string): Promise<void> {
  const world = await makeWorld(name);
  await world.fill([-4, 19, -4], [4, 19, 4], "paint:green");
  await world.fill([-4, 20, -3], [4, 23, -3], "paint:red");
}

test("an entity is drawn, moves and vanishes", async ({ page }) => {
  await makeWorld("herd");
  await open(page, "herd", "0,20,6,0,0");
  const { id } = await api("POST", "worlds/herd/entities", { type: "paint:marker", pos: [-1, 20, 0] });
  const sides = [
    [-76, 0],
    [76, 0],
  ];
  await expectColors(page, ["blue", "other"], sides);
  await api("PATCH", `worlds/herd/entities/${id}`, { pos: [1, 20, 0] });
  await expectColors(page, ["other", "blue"], sides);
  await api("DELETE", `worlds/herd/entities/${id}`);
  await expectColors(page, ["other", "other"], sides);
});

test("a builder walks as a player until a wall stops it, and follows a teleport", async ({ page }) => {
  await makeYard("yard");
  await page.request.post(`${SERVICE}/api/v1/session`, { data: { token: TOKEN }, headers: { Origin: SERVICE } });
  await open(page, "yard", "0.5,26,2.5,0,0&walk");
  const place = async () =>
    (await api("GET", "worlds/yard/players")).items[0]?.pos.map((part: number) => part.toFixed(2));
  await expect.poll(place).toEqual(["0.50", "20.90", "2.50"]);
  await page.keyboard.down("w");
  await expect.poll(place).toEqual(["0.50", "20.90", "-1.70"]);
  await expect(page).toHaveURL(/camera=0.5,21.6,-1.7,0,0&walk/);
  await page.keyboard.up("w");
  await api("PATCH", "worlds/yard/players/0", { pos: [3.5, 20.9, 3.5] });
  await expect(page.locator("#camera-position")).toHaveText("3, 21, 3");
});

test("the map shows land beyond the view distance, and follows edits there", async ({ page }) => {
  const world = await makeWorld("atlas");
  await world.fill([80, 5, -16], [111, 5, 15], "paint:chalk");
  // The picture is 240 cells high, so a cell is two pixels.
  await open(page, "atlas", "0,207.85,0,0,-90&map=207.85&time=0.5");
  const tone = async () => {
    const [[red, green, blue]] = await pixelsAt(page, [[192, 0]]);
    return red > green + 100 ? "red" : red > blue - 10 ? "white" : "sky";
  };
  await expect.poll(tone).toBe("white");
  await world.fill([80, 6, -16], [111, 6, 15], "paint:red");
  await expect.poll(tone).toBe("red");
});

test("the sky follows the world's time of day", async ({ page }) => {
  await makeWorld("dusk");
  await open(page, "dusk", "0,20,0,0,0");
  const brightness = async () => Math.max(...(await pixelsAt(page, [[60, 20]]))[0]);
  expect(await brightness()).toBeGreaterThan(200);
  await api("POST", "worlds/dusk/lua", { code: "world.set_day_time(0)" });
  await expect.poll(brightness).toBeLessThan(90);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

  test("a viewer walks by the stick, unseen, until a wall stops it", async ({ page }) => {
    await makeYard("stroll");
    await open(page, "stroll", "0.5,26,0.5,0,0&walk");
    const { x = 0, y = 0, width = 0 } = (await page.locator(".stick").boundingBox()) ?? {};
    const input = await page.context().newCDPSession(page);
    await input.send("Input.dispatchTouchEvent", {
      type: "touchStart",
      touchPoints: [{ x: x + width / 2, y: y + 12 }],
    });
    await expect(page.locator("#camera-position")).toHaveText("0, 21, -2");
    await expect(page).toHaveURL(/camera=0.5,21.6,-1.7,0,0&walk/);
    await input.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expectState(page, "live");
    expect((await api("GET", "worlds/stroll/players")).items).toEqual([]);
  });
});
