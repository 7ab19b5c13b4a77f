import { expect } from "@playwright/test";
import { expectColors, open, SERVICE, test } from "./support/viewer";
import { CAMERA, expectWellFormed, MIDDLE, makeWorkshop, signIn } from "./support/workshop";

test("a builder undoes an edit, reads a block's history, replays the past and rolls back", async ({ page }) => {
  const world = await makeWorkshop("remembered");
  await world.set(MIDDLE, "paint:green");
  const { revision } = await world.set(MIDDLE, "paint:red");
  await signIn(page, "builder");
  await open(page, "remembered", CAMERA);
  // In the middle cell, and clear of the panel in the wider window.
  const beside = [[24, 8]];

  await page.keyboard.press("b");
  await expect(page.getByRole("button", { name: "Break" })).toBeVisible();
  await page.keyboard.press("x");
  await expectColors(page, ["other"]);
  await page.keyboard.press("Control+z");
  await expectColors(page, ["red"], beside);

  await page.keyboard.press("i");
  await page.locator("summary", { hasText: "History" }).click();
  await expect(page.locator(".changes li")).toContainText([
    "mason placed paint:red",
    "mason removed paint:red",
    "admin replaced paint:green with paint:red",
  ]);

  await page.keyboard.press("Escape");
  await page.setViewportSize({ width: 800, height: 400 });
  await page.keyboard.press("h");
  await page.getByRole("slider", { name: "Time" }).fill("3");
  await expectColors(page, ["green"], beside);
  await page.getByRole("button", { name: `Undo revision ${revision}` }).click();
  await expect(page.locator(".rollback")).toContainText("This restores 1 cell");
  await expectColors(page, ["red"], beside);
  await expectWellFormed(page);
  await page.getByRole("button", { name: "Roll back" }).click();
  await world.expectBlock(MIDDLE, "paint:green");
});

test("an admin makes a token that is confined to a box", async ({ page, request }) => {
  await signIn(page, "admin");
  await page.goto(`${SERVICE}/#/tokens`);
  await page.getByRole("button", { name: "New token" }).click();
  await page.getByLabel("Name").fill("plot");
  await page.getByLabel("From").fill("9, 60, -4");
  await page.getByLabel("To", { exact: true }).fill("0 70 4");
  await expectWellFormed(page);
  await page.getByRole("button", { name: "Create" }).click();
  const headers = { Authorization: `Bearer ${await page.getByLabel("Secret").inputValue()}` };
  const session = await request.get(`${SERVICE}/api/v1/session`, { headers });
  expect((await session.json()).box).toEqual({ from: [0, 60, -4], to: [9, 70, 4] });
  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: "Revoke plot" }).click();
  await page.getByRole("button", { name: "Revoke", exact: true }).click();
  await expect(page.getByRole("heading", { name: "plot" })).toHaveCount(0);
  expect((await request.get(`${SERVICE}/api/v1/session`, { headers })).status()).toBe(401);
});
