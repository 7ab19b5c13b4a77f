import { expect } from "@playwright/test";
import { api, makeWorld, open, test } from "./support/viewer";
import { CAMERA, expectWellFormed, MIDDLE, signIn } from "./support/workshop";

test("a builder welds a frame, grinds it and uses the block", async ({ page }) => {
  const world = await makeWorld("dock", { packs: ["station"], maxY: 31 });
  await world.set(MIDDLE, "station:Door.Hatch", { variant: 1 });
  await signIn(page, "builder");
  await open(page, "dock", CAMERA);
  await page.keyboard.press("i");
  const panel = page.locator(".instance");
  await panel.getByRole("button", { name: "Use" }).click();
  await expect(panel.getByRole("alert")).toContainText("weld it first");

  await panel.getByLabel("Tool tier").selectOption("4");
  await panel.getByRole("button", { name: "Weld" }).click({ clickCount: 4 });
  await expect(panel).toContainText("1,600 of 1,600");
  await panel.getByLabel("Tool tier").selectOption("");
  await panel.getByRole("button", { name: "Grind" }).click();
  await expect(panel).toContainText("1,440 of 1,600");
  await panel.getByRole("button", { name: "Use" }).click();
  const door = () => api("GET", `worlds/dock/blocks/${MIDDLE.join("/")}`);
  await expect.poll(async () => (await door()).instance.properties.open).toBe(true);
  await expectWellFormed(page);
});
