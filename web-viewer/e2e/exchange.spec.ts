import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { validateBytes } from "gltf-validator";
import { api, expectColors, makeWorld, open, SERVICE, TOKEN, test } from "./support/viewer";
import { CAMERA, expectWellFormed, makeWorkshop, signIn } from "./support/workshop";

async function download(path: string): Promise<Uint8Array> {
  const reply = await fetch(`${SERVICE}/api/v1/worlds/${path}`, { headers: { Authorization: `Bearer ${TOKEN}` } });
  expect(reply.status).toBe(200);
  return new Uint8Array(await reply.arrayBuffer());
}

async function drop(page: Page, name: string, bytes: Uint8Array): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const files = new DataTransfer();
      files.items.add(new File([new Uint8Array(file.bytes)], file.name));
      return files;
    },
    { name, bytes: [...bytes] },
  );
  await page.dispatchEvent("body", "drop", { dataTransfer });
}

/** Fails on an error or a warning of the Khronos validator. */
async function validated(file: Uint8Array) {
  const { issues, info } = await validateBytes(file);
  expect(issues.messages.filter(({ severity }) => severity < 2)).toEqual([]);
  return info;
}

test("exported models pass the Khronos validator, and leave out hidden faces", async () => {
  const world = await makeWorld("models", { packs: ["showcase", "garden", "bakery", "station", "shapes"], maxY: 31 });
  const { items } = await api("GET", "worlds/models/block-types?limit=1000");
  const names: string[] = items.map(({ name }: { name: string }) => name);
  const edits = names
    .filter((name) => !name.startsWith("station:") || name.includes("Large"))
    .map((block, index) => ({ op: "set", pos: [4 * (index % 16), 8, 4 * (index >> 4)], block }));
  await api("POST", "worlds/models/edits", { edits });
  await world.fill([0, 20, 0], [2, 21, 0], "base:stone");

  const all = await validated(await download("models/export?format=glb&from=-4,0,-4&to=70,15,70"));
  const wall = await validated(await download("models/export?format=glb&from=0,20,0&to=2,21,0"));
  const air = await validated(await download("models/export?format=glb&from=0,30,0&to=1,31,1"));

  expect(all.hasTextures).toBe(true);
  expect(all.totalTriangleCount).toBeGreaterThan(12 * edits.length);
  expect([wall.totalTriangleCount, air.totalTriangleCount]).toEqual([2 * (2 * 6 + 10), 0]);
});

test("a dropped file is placed and imported, a box exported, and a world archived and forked", async ({ page }) => {
  const world = await makeWorkshop("exchange");
  await world.fill([10, 0, 0], [12, 2, 0], "paint:green");
  const patch = await download("exchange/export?format=vox&from=10,0,0&to=12,2,0");
  await signIn(page, "admin");
  await open(page, "exchange", CAMERA);
  await expect(page.getByRole("button", { name: "Export" })).toBeVisible();

  await drop(page, "cut.vox", patch.subarray(0, 70));
  await expect(page.getByRole("region", { name: "Import" }).getByRole("alert")).toContainText("cut short");
  await drop(page, "patch.vox", patch);
  await expect(page.getByText("3 × 3 × 1 cells, 9 blocks")).toBeVisible();
  await page.mouse.click(320 + 86, 200);
  await expect(page.getByLabel("Lowest corner")).toHaveValue("0, 20, 1");
  await expectWellFormed(page);
  await page.getByRole("button", { name: "Import here" }).click();
  await expect(page.getByText("Imported: 9 cells changed.")).toBeVisible();
  await expectColors(page, ["green"], [[120, -8]]);

  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: "Export" }).click();
  await page.getByLabel("From", { exact: true }).fill("0, 20, 1");
  await page.getByLabel("To", { exact: true }).fill("2 22 1");
  await page.getByLabel("Format").selectOption("vox");
  await expectWellFormed(page);
  const saved = async (name: string, role: "button" | "link") => {
    const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole(role, { name }).click()]);
    return new Uint8Array(readFileSync(await file.path()));
  };
  expect(await saved("Download", "button")).toEqual(patch);

  await page.goto(SERVICE);
  await page.getByRole("button", { name: "Edit exchange", exact: true }).click();
  const archive = await saved("Download archive", "link");
  await page.getByRole("button", { name: "Fork…" }).click();
  await page.getByRole("button", { name: "Fork", exact: true }).click();
  await expect(page).toHaveTitle("exchange-fork · Voxelyard");
  await page.goBack();
  await expect(page.getByRole("button", { name: "Upload a world" })).toBeVisible();
  await drop(page, "my copy.zip", archive);
  await expectWellFormed(page);
  await page.getByRole("button", { name: "Upload", exact: true }).click();
  await expect(page).toHaveTitle("my-copy · Voxelyard");
  for (const name of ["exchange-fork", "my-copy"]) {
    expect((await api("GET", `worlds/${name}/blocks/2/22/1`)).block).toBe("paint:green");
  }
});
