import { expect, type Page } from "@playwright/test";
import { api, expectColors, open, test } from "./support/viewer";
import { CAMERA, expectWellFormed, MIDDLE, makeWorkshop, signIn } from "./support/workshop";

const IN_FRONT = [0, 20, 1];

async function startBuilding(page: Page, world: string): Promise<void> {
  await signIn(page, "builder");
  await open(page, world, CAMERA);
  await page.getByRole("button", { name: "Build" }).click();
  await expect(page.getByRole("region", { name: "Building" })).toBeVisible();
}

async function chooseFromPalette(page: Page, caption: string): Promise<void> {
  await page.keyboard.press("p");
  await page.getByLabel("Search the palette").fill(caption);
  await page.keyboard.press("Enter");
  await expect(page.locator(".in-hand")).toHaveText(caption);
}

test("a builder's mouse and keys, a second browser and a REST caller converge", async ({ page, browser }) => {
  const world = await makeWorkshop("shared");
  const watcher = await browser.newPage({ viewport: { width: 320, height: 440 } });
  await open(watcher, "shared", CAMERA);
  const bothShow = (color: "red" | "green" | "blue") =>
    Promise.all([page, watcher].map((each) => expectColors(each, [color], [[8, -8]])));
  await startBuilding(page, "shared");
  await chooseFromPalette(page, "red");
  await page.mouse.click(320, 200, { button: "right" });
  await bothShow("red");
  await world.expectBlock(IN_FRONT, "paint:red");

  await world.set(IN_FRONT, "workshop:switch");
  await expect(page.locator("#aim-block")).toHaveText("workshop:switch");
  await page.mouse.click(320, 200, { button: "right" });
  await bothShow("green");
  await page.mouse.click(320, 200, { button: "middle" });
  await expect(page.locator(".in-hand")).toHaveText("green");
  await page.mouse.click(320, 200);
  await bothShow("blue");
  await watcher.close();

  await page.keyboard.press("r");
  await world.expectBlock(IN_FRONT, "paint:green");
  await world.set(IN_FRONT, "workshop:bedrock");
  await expect(page.locator("#aim-block")).toHaveText("workshop:bedrock");
  await page.keyboard.press("x");
  await expect(page.locator(".notice")).toContainText(/workshop:bedrock.*break/);
  await page.keyboard.press("p");
  await expect(page.getByRole("button", { name: "Bedrock" })).toBeVisible();
  await expectWellFormed(page);
});

test("a chest's items move and split by mouse and keyboard, and follow a REST caller", async ({ page }) => {
  const world = await makeWorkshop("chest");
  await world.set(MIDDLE, "workshop:crate");
  await page.setViewportSize({ width: 640, height: 480 });
  await startBuilding(page, "chest");
  await page.keyboard.press("f");
  const chest = page.getByRole("dialog", { name: "Crate" });
  const slot = (name: string) => chest.getByRole("button", { name, exact: true });
  await expect(chest).toContainText("<marquee>Goods");
  await world.patch(MIDDLE, "inventory", { slots: [{ slot: 0, item: "workshop:switch.item", count: 20 }] });
  await slot("Slot 1: Switch × 20").click({ button: "right" });
  await expectWellFormed(page);
  await slot("Slot 2: empty").click();
  await slot("Slot 2: Switch × 10").dragTo(slot("Hotbar 10: empty"));
  await expect(slot("Hotbar 10: Switch × 10")).toBeVisible();

  await slot("Slot 1: Switch × 10").press("Enter");
  await chest.getByLabel("How many").fill("3");
  await slot("Slot 1: Switch × 10").press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Enter");
  await expect(slot("Slot 3: Switch × 3")).toBeFocused();
  expect((await world.get(MIDDLE)).inventory).toMatchObject([{ count: 7 }, { count: 0 }, { count: 3 }]);
  await world.set(MIDDLE, "paint:red");
  await expect(chest).toHaveCount(0);
  await expect(page.getByRole("application")).toBeFocused();
});

test("a walking builder acts as a player, and a script opens the chest", async ({ page }) => {
  const world = await makeWorkshop("walked");
  await world.set(MIDDLE, "workshop:crate");
  await world.patch(MIDDLE, "inventory", { slots: [{ slot: 0, item: "paint:red.item", count: 20 }] });
  await signIn(page, "builder");
  await open(page, "walked", CAMERA);
  await page.getByRole("button", { name: "Walk" }).click();
  await expect(page.getByRole("button", { name: "Bag" })).toBeVisible();
  await expect(page.locator("#aim-block")).toHaveText("workshop:crate");
  await page.keyboard.press("f");
  const chest = page.getByRole("dialog", { name: "Crate" });
  await chest.getByRole("button", { name: "Slot 1: red × 20" }).click({ modifiers: ["Shift"] });
  await expect(chest.getByRole("button", { name: "Hotbar 1: red × 20" })).toBeVisible();
  await expect(chest.getByRole("button", { name: "Slot 1: empty" })).toBeVisible();
  await page.keyboard.press("Escape");
  const [player] = (await api("GET", "worlds/walked/players")).items;
  await expect.poll(async () => (await api("GET", `worlds/walked/players/${player.id}/hud`)).screen).toBeNull();

  await page.keyboard.press("2");
  await chooseFromPalette(page, "green");
  await page.keyboard.press("r");
  await world.expectBlock(IN_FRONT, "paint:green");
  await expect(page.locator("#aim-block")).toHaveText("paint:green");
  await page.keyboard.press("x");
  await world.expectBlock(IN_FRONT, "core:air");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

  test("a tap places, a long press breaks, and taps split a stack", async ({ page, context }) => {
    const world = await makeWorkshop("touched");
    await startBuilding(page, "touched");
    await page.getByRole("button", { name: "Palette" }).tap();
    await page.getByRole("region", { name: "Palette" }).getByRole("button", { name: "Crate" }).tap();
    await page.getByRole("button", { name: "Close" }).tap();
    await page.touchscreen.tap(180, 320);
    await world.expectBlock(IN_FRONT, "workshop:crate");
    await expect(page.locator("#aim-block")).toHaveText("workshop:crate");

    await page.touchscreen.tap(180, 320);
    const chest = page.getByRole("dialog", { name: "Crate" });
    await chest.getByRole("button", { name: "Crate × 64" }).tap();
    await chest.getByRole("button", { name: "Half" }).tap();
    await chest.getByRole("button", { name: "Slot 2" }).tap();
    await expect(chest.getByRole("button", { name: "Slot 2: Crate × 32" })).toBeVisible();
    await expectWellFormed(page);
    await chest.getByRole("button", { name: "Close" }).tap();

    const touches = await context.newCDPSession(page);
    await touches.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x: 180, y: 320 }] });
    await world.expectBlock(IN_FRONT, "core:air");
    await touches.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expectColors(page, ["blue"]);
  });
});
