import { expect } from "@playwright/test";
import { api, SERVICE, test } from "./support/viewer";
import { expectWellFormed, HOSTILE, signIn, zipOf } from "./support/workshop";

test("an admin uploads a pack, makes a world with it, changes that and deletes it", async ({ page }) => {
  await signIn(page, "admin");
  await page.goto(SERVICE);
  await page.getByRole("link", { name: "Packs" }).click();
  const upload = (buffer: Buffer) =>
    page.getByLabel("Upload a pack").setInputFiles({ name: "ores.zip", mimeType: "application/zip", buffer });
  await upload(Buffer.from("no zip"));
  await expect(page.getByRole("alert")).toContainText("zip");
  await upload(
    zipOf({
      "package.json": { id: "ores", title: HOSTILE, version: "1.0" },
      "blocks/tin.json": { texture: "white" },
      "blocks/lead.json": '{\n"caption" "Lead"}',
    }),
  );
  await expect(page.getByRole("status")).toHaveText("Installed ores 1.0, with 1 error.");
  await expect(page.getByText("blocks/lead.json:2")).toBeVisible();
  await expectWellFormed(page);

  await page.getByRole("link", { name: "All worlds" }).click();
  await page.getByRole("button", { name: "New world" }).click();
  const dialog = page.getByRole("dialog").last();
  await dialog.getByLabel("Name", { exact: true }).fill("demo");
  await dialog.getByLabel("Generator", { exact: true }).selectOption("empty");
  await dialog.getByLabel("Seed").fill("9007199254740993");
  await dialog.getByLabel(HOSTILE).check();
  await dialog.getByRole("button", { name: "Create" }).click();
  await expect(dialog.getByRole("alert")).toContainText("demo");
  await expectWellFormed(page);
  await dialog.getByLabel("Name", { exact: true }).fill("a-mine");
  await page.keyboard.press("Enter");
  await expect(page).toHaveTitle("a-mine · Voxelyard");
  await page.goBack();
  const made = { packs: ["base", "ores"], generator: "empty", seed: "9007199254740993", visibility: "private" };
  expect(await api("GET", "worlds/a-mine")).toMatchObject(made);

  const edit = page.getByRole("button", { name: "Edit a-mine" });
  await edit.click();
  await dialog.getByLabel("Visibility").selectOption("public");
  await dialog.getByLabel("Paused").check();
  await dialog.getByRole("button", { name: "Save" }).click();
  await expect(edit).toBeFocused();
  expect(await api("GET", "worlds/a-mine")).toMatchObject({ ...made, visibility: "public", paused: true });
  await expectWellFormed(page);

  await edit.press("Enter");
  await dialog.getByRole("button", { name: "Delete…" }).click();
  await dialog.getByLabel("name to confirm").fill("a-mind");
  await page.keyboard.press("Enter");
  await expect(dialog.getByRole("alert")).toContainText("That is not");
  await dialog.getByLabel("name to confirm").fill("a-mine");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { name: "Worlds" })).toBeFocused();
  await expect(edit).toHaveCount(0);
  expect((await api("GET", "worlds")).items).not.toContainEqual(expect.objectContaining({ name: "a-mine" }));
});

test("the gallery pages through the worlds, and offers a visitor nothing of an admin's", async ({ page }) => {
  await page.route("**/worlds?*", (route) =>
    route.continue({
      url: route
        .request()
        .url()
        .replace(/limit=\d+/, "limit=1"),
    }),
  );
  await api("POST", "worlds", { name: "second", generator: "empty", visibility: "public" });
  const [first, second] = (await (await page.request.get(`${SERVICE}/api/v1/worlds`)).json()).items;
  await page.goto(SERVICE);
  await expect(page.getByRole("main").getByRole("link")).toHaveText([first.name]);
  await page.getByRole("button", { name: "More worlds" }).click();
  await expect(page.getByRole("link", { name: second.name, exact: true })).toBeFocused();
  await expect(page.getByRole("button", { name: /Edit|New/ })).toHaveCount(0);
  await page.getByRole("link", { name: "Sign in" }).click();
  await expect(page.getByLabel("Token")).toBeFocused();
  await expectWellFormed(page);
});
