import { expect } from "@playwright/test";
import { PNG } from "pngjs";
import { api, expectColors, expectState, makeWorld, open, SERVICE, TOKEN, test } from "./support/viewer";

test("the first view of the demo shows a block placed above the spawn point, for under 400 KB", async ({ page }) => {
  await page.addInitScript(() => localStorage.setItem("voxelyard.settings", '{"radius": 3}'));
  await page.goto(SERVICE);
  await page.getByRole("link", { name: "demo" }).click();
  await expectState(page, "live");
  const bytes = await page.evaluate(() =>
    (performance.getEntries() as PerformanceResourceTiming[]).reduce(
      (sum, entry) => sum + (entry.transferSize ?? 0),
      0,
    ),
  );
  expect(bytes).toBeGreaterThan(100_000);
  expect(bytes).toBeLessThan(400_000);

  const clip = { x: 290, y: 220, width: 60, height: 100 };
  const before = PNG.sync.read(await page.screenshot({ clip })).data;
  const [x, y, z] = (await api("GET", "worlds/demo")).spawn;
  const { revision } = await api("PUT", `worlds/demo/blocks/${x}/${y + 3}/${z}`, { block: "base:brick" });
  await expect(page.locator("main")).toHaveAttribute("data-revision", `${revision}`);
  const changedPixels = async () => {
    const after = PNG.sync.read(await page.screenshot({ clip })).data;
    return after.filter((green, at) => at % 4 === 1 && Math.abs(green - before[at]) > 16).length;
  };
  await expect.poll(changedPixels).toBeGreaterThan(40);
});

test("a private world asks for a sign-in, and a token opens it until signing out", async ({ page }) => {
  const world = await makeWorld("a-secret", { visibility: "private" });
  await world.set([0, 20, 0], "paint:red");
  await page.goto(`${SERVICE}/#/worlds/a-secret`);
  await expect(page.getByRole("alert")).toContainText("private");
  await page.getByRole("link", { name: "Sign in" }).click();
  await page.getByLabel("Token").fill("wrong");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("token");
  await page.getByLabel("Token").fill(TOKEN);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { name: "a-secret" })).toBeVisible();
  await open(page, "a-secret", "0.5,20.5,4,0,0");
  await expectColors(page, ["red"]);

  await page.getByRole("link", { name: "All worlds" }).click();
  await expect(page.getByRole("link", { name: "a-secret" })).toBeVisible();
  await page.getByRole("button", { name: "Sign out" }).click();
  await expect(page.getByRole("link", { name: "Sign in" })).toBeVisible();
  await expect(page.getByRole("link", { name: "a-secret" })).toHaveCount(0);
});

test("the printed link signs in, and its code leaves the address", async ({ page }) => {
  await page.goto(process.env.E2E_SIGN_IN_LINK ?? "");
  await expect(page.getByText("Signed in as")).toBeVisible();
  expect(page.url()).toBe(`${SERVICE}/#/`);
});

test("a world that is deleted while it is shown says so", async ({ page }) => {
  await makeWorld("doomed");
  await open(page, "doomed", "0,20,0,0,0");
  await api("DELETE", "worlds/doomed");
  await expect(page.getByRole("heading", { name: "World not found" })).toBeVisible();
});

test("a name that looks like markup stays text", async ({ page }) => {
  await page.goto(`${SERVICE}/#/worlds/${encodeURIComponent("<b>bold")}`);
  await expect(page.getByRole("alert")).toContainText("<b>bold");
  await expect(page.locator("b")).toHaveCount(0);
});

test("a browser without WebGL gets a message", async ({ page }) => {
  await page.addInitScript(() => {
    HTMLCanvasElement.prototype.getContext = () => null;
  });
  await page.goto(`${SERVICE}/#/worlds/demo`);
  await expect(page.getByRole("alert")).toContainText("no WebGL 2");
});

test("an atlas that fails to load gets a message, and is tried again", async ({ page }) => {
  const world = await makeWorld("no-atlas");
  await world.set([0, 20, 0], "paint:red");
  await page.route("**/atlas.png", (route) => route.abort());
  await page.goto(`${SERVICE}/#/worlds/no-atlas?camera=0.5,20.5,4,0,0&radius=2`);
  await expect(page.getByRole("alert")).toContainText("textures did not load");
  await page.unroute("**/atlas.png");
  await expectState(page, "live");
  await expectColors(page, ["red"]);
});
