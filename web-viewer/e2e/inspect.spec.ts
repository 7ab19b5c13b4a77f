import { execFileSync } from "node:child_process";
import { expect } from "@playwright/test";
import { expectColors, open, test } from "./support/viewer";
import { CAMERA, expectWellFormed, HOSTILE, MIDDLE, makeWorkshop, signIn } from "./support/workshop";

test("a visitor inspects a block, sees it change, and gets no building code", async ({ page }) => {
  const world = await makeWorkshop("inspected");
  await world.set([2, 20, 0], "workshop:sign", { fields: { text: HOSTILE } });
  const scripts: string[] = [];
  page.on("request", (request) => request.resourceType() === "script" && scripts.push(request.url()));
  await open(page, "inspected", CAMERA);
  await page.mouse.click(492, 200);
  const panel = page.getByRole("region", { name: HOSTILE });
  await expect(panel.getByRole("definition")).toHaveText(["workshop:sign", "2, 20, 0", "0", "0", "0", HOSTILE]);
  await world.patch([2, 20, 0], "fields", { level: 77 });
  await expect(panel).toContainText("level77");
  await expectWellFormed(page);

  await world.set([2, 20, 0], "workshop:crate");
  await world.patch([2, 20, 0], "inventory", { slots: [{ slot: 1, item: "paint:red.item", count: 20 }] });
  await expect(page.getByRole("img", { name: "Slot 1: red × 20" })).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.locator(".drawer")).toHaveCount(0);
  const tools = page.getByRole("navigation", { name: "Tools" }).getByRole("button");
  await expect(tools).toHaveText(["Inspect", "History", "Export"]);
  expect(scripts.map((url) => /builder|console|inspector/.exec(url)?.[0]).filter(Boolean)).toEqual(["inspector"]);

  await page.getByRole("button", { name: "Settings" }).click();
  await page.getByLabel("Music").fill("25");
  await expectWellFormed(page);
  expect(await page.evaluate("JSON.parse(localStorage['voxelyard.settings']).volumes.music")).toBe(0.25);
});

test("a builder edits fields, and the copied call writes them again in a shell", async ({ page, context }) => {
  const world = await makeWorkshop("fields");
  await world.set(MIDDLE, "workshop:sign");
  const token = await signIn(page, "builder");
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, "fields", CAMERA);
  await page.keyboard.press("i");
  await page.getByLabel("text", { exact: true }).fill(HOSTILE);
  await world.patch(MIDDLE, "fields", { level: 5 });
  await expect(page.getByLabel("level")).toHaveValue("5");
  await page.getByLabel("level").fill("300");
  await page.getByLabel("serial").fill("9007199254740993");
  await page.keyboard.press("Enter");
  await expect(page.locator("form").getByRole("alert")).toContainText("from -128 to 127");
  await expectWellFormed(page);
  await page.getByLabel("level").fill("-7");
  await page.keyboard.press("Enter");
  await expect(page.getByText("Saved")).toBeVisible();
  const fields = { text: HOSTILE, level: -7, serial: "9007199254740993" };
  expect((await world.get(MIDDLE)).fields).toEqual(fields);

  await page.getByRole("button", { name: "Write" }).click();
  await expect(page.locator(".call")).toContainText('"level":-7');
  await page.getByRole("button", { name: "Copy" }).click();
  await expect(page.getByText("Copied")).toBeVisible();
  const call = await page.evaluate(() => navigator.clipboard.readText());
  expect(call).not.toContain(token);
  await world.set(MIDDLE, "core:air");
  execFileSync("sh", ["-c", call], { env: { PATH: process.env.PATH, TOKEN: token }, stdio: "pipe" });
  expect(await world.get(MIDDLE)).toMatchObject({ block: "workshop:sign", fields });
});

test("an admin runs Lua in the console, and reads the script log", async ({ page }) => {
  await makeWorkshop("scripted");
  await signIn(page, "admin");
  await open(page, "scripted", CAMERA);
  await page.keyboard.press("`");
  const run = async (code: string, answer: string) => {
    await page.getByLabel("Lua or a command").fill(code);
    await page.keyboard.press("Enter");
    await expect(page.getByRole("log").locator("> div").last().locator("pre:not(:first-child)")).toContainText([
      answer,
    ]);
  };
  await run("block.set(0, 20, 0, block.index('paint:red')) debug.warning('<marquee>' .. 6 * 7)", "<marquee>42");
  await run("={block.name(block.get(0, 20, 0))}", '["paint:red"]');
  await run("/", "/time.set");
  await run("error('no ' .. 'luck')", "no luck");
  await page.keyboard.press("ArrowUp");
  await expect(page.getByLabel("Lua or a command")).toHaveValue("error('no ' .. 'luck')");
  await expectWellFormed(page);
  await page.getByRole("button", { name: "Script log" }).click();
  await expect(page.getByRole("group", { name: "Log entries" })).toContainText("<marquee>42");
  await expectWellFormed(page);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("application")).toBeFocused();
  await expectColors(page, ["red"]);
});
