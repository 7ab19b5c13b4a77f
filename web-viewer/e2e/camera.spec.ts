import { expect, type Locator, type Page } from "@playwright/test";
import { expectColors, expectState, makeWorld, open, SERVICE, test } from "./support/viewer";

/** The camera in the address: x, y, z, yaw, pitch, and the orbit's distance. */
function cameraOf(page: Page): number[] {
  const query = new URLSearchParams(page.url().split("?")[1]);
  return `${query.get("camera")},${query.get("orbit")}`.split(",").map(Number);
}

/** Reaches a control with the Tab key, and presses a key on it. */
async function tabTo(control: Locator, key: string): Promise<void> {
  const { keyboard } = control.page();
  for (let tabs = 0; tabs < 20 && !(await control.evaluate((node) => node === document.activeElement)); tabs++) {
    await keyboard.press("Tab");
  }
  await keyboard.press(key);
}

test("the mouse orbits a block, and the address brings the same view back", async ({ page }) => {
  const world = await makeWorld("orbit");
  await world.set([0, 20, 0], "paint:dice", { rotation: 4 });
  await page.goto(`${SERVICE}/#/worlds/orbit?camera=0.5,20.5,5.5,0,0&orbit=5&radius=2`);
  await expectColors(page, ["magenta"]);
  await page.mouse.move(150, 200);
  await page.mouse.down();
  await page.mouse.move(464, 200, { steps: 3 });
  await page.mouse.up();
  await expectColors(page, ["red"]);
  await page.mouse.wheel(0, 300);
  await expect.poll(() => cameraOf(page)[5]).toBeGreaterThan(7);
  await page.reload();
  await expectColors(page, ["red"]);
});

test("the keyboard flies, and works the panels", async ({ page }) => {
  await makeWorld("keys");
  await open(page, "keys", "0.5,20.5,0.5,0,0");
  await page.keyboard.down("w");
  await expect(page.locator("#camera-position")).toHaveText(/^0, 20, -\d+$/);
  await page.keyboard.up("w");
  await page.keyboard.press("ArrowLeft");
  await expect.poll(() => cameraOf(page)[3]).toBeGreaterThan(0);

  await tabTo(page.getByRole("button", { name: "Orbit" }), "Enter");
  await expect(page.getByRole("button", { name: "Orbit" })).toHaveAttribute("aria-pressed", "true");
  await tabTo(page.getByRole("button", { name: "Settings" }), "Enter");
  await tabTo(page.getByLabel("Shadows"), "Space");
  await expect(page.getByLabel("Shadows")).toBeChecked();
  await page.keyboard.press("Escape");
  await expect(page.getByLabel("Shadows")).toBeHidden();
  await expectState(page, "live");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

  test("one finger turns the camera, and two pinch it closer", async ({ page }) => {
    await makeWorld("touch");
    await page.goto(`${SERVICE}/#/worlds/touch?camera=0,20,20,0,0&orbit=20&radius=2`);
    await expectState(page, "live");
    const input = await page.context().newCDPSession(page);
    const gesture = async (from: number[], to: number[]) => {
      const points = (xs: number[]) => xs.map((x, id) => ({ x, y: 300, id }));
      await input.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: points(from) });
      await input.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: points(to) });
      await input.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    await gesture([250], [150]);
    await expect.poll(() => cameraOf(page)[3]).toBeCloseTo(28.65, 1);
    await gesture([140, 220], [100, 260]);
    await expect.poll(() => cameraOf(page)[5]).toBeCloseTo(10, 1);
  });
});

test("a long flight leaves no buffers behind on the graphics card", async ({ page }) => {
  await makeWorld("flight", { packs: ["base"], generator: "flat", maxY: 15 });
  await page.addInitScript(() => {
    const gl = WebGL2RenderingContext.prototype;
    const { createBuffer, deleteBuffer } = gl;
    const live = new Set<WebGLBuffer | null>();
    gl.createBuffer = function () {
      const buffer = createBuffer.call(this);
      document.body.dataset.buffers = `${live.add(buffer).size}`;
      return buffer;
    };
    gl.deleteBuffer = function (buffer) {
      live.delete(buffer);
      document.body.dataset.buffers = `${live.size}`;
      deleteBuffer.call(this, buffer);
    };
  });
  await open(page, "flight", "8,12,8,0,0");
  const buffers = async () => Number(await page.locator("body").getAttribute("data-buffers"));
  const atStart = await buffers();
  expect(atStart).toBeGreaterThan(10);
  for (let leg = 0; leg < 5; leg++) {
    const before = await page.locator("#camera-position").innerText();
    await page.mouse.move(320, 200);
    await page.mouse.wheel(0, -4000);
    await expect(page.locator("#camera-position")).not.toHaveText(before);
    await expectState(page, "live");
  }
  await expect(page.locator("#camera-position")).toHaveText("8, 12, -792");
  expect(await buffers()).toBeLessThanOrEqual(atStart);
});
