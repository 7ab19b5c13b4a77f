import { createRequire } from "node:module";
import { expect, type Page } from "@playwright/test";
import type { AxeResults } from "axe-core";
import { strToU8, zipSync } from "fflate";
import { api, makeWorld, SERVICE, TOKEN } from "./viewer";

/** Text that would show, as an element, if a page took it for markup. */
export const HOSTILE = '<marquee>it\'s "$(id)"</marquee>';

/** Looks along -Z at a wall, at the cell `MIDDLE`. Here a cell of the wall is 86 pixels wide. */
export const CAMERA = "0.5,20.5,5,0,0";
export const MIDDLE = [0, 20, 0];

export function zipOf(files: Record<string, string | object>): Buffer {
  const textOf = (content: string | object) => (typeof content === "string" ? content : JSON.stringify(content));
  const entries = Object.entries(files).map(([path, content]) => [path, strToU8(textOf(content))]);
  return Buffer.from(zipSync(Object.fromEntries(entries)));
}

const WORKSHOP = {
  "package.json": { id: "workshop", version: "1.0", dependencies: ["paint"] },
  "blocks/sign.json": {
    parent: "paint:yellow",
    caption: HOSTILE,
    fields: { text: { type: "char", length: 40 }, level: { type: "int8" }, serial: { type: "int64" } },
  },
  "blocks/crate.json": {
    parent: "paint:cyan",
    caption: "Crate",
    "inventory-size": 3,
    "script-name": "crate",
    "ui-layout": "workshop:crate",
  },
  "scripts/crate.lua": "function on_interact(x, y, z) hud.open_block(x, y, z) return true end",
  "layouts/crate.xml": `<inventory size="200,100">
    <label pos="8,4" size="180,20">&lt;marquee&gt;Goods</label>
    <slots-grid pos="8,36" cols="3" count="3"/>
  </inventory>`,
  "blocks/bedrock.json": { parent: "paint:blue", caption: "Bedrock", breakable: false },
  "blocks/switch.json": { parent: "paint:magenta", caption: "Switch", "script-name": "switch" },
  "scripts/switch.lua": "function on_interact(x, y, z) block.set(x, y, z, block.index('paint:green')) return true end",
};

/** Makes a world with a blue wall on a blue floor, and a pack of blocks with fields, slots and scripts. */
export async function makeWorkshop(name: string) {
  const headers = { Authorization: `Bearer ${TOKEN}` };
  const body = new Uint8Array(zipOf(WORKSHOP));
  expect((await fetch(`${SERVICE}/api/v1/packs`, { method: "POST", headers, body })).status).toBe(201);
  const world = await makeWorld(name, { packs: ["workshop"], maxY: 31 });
  await world.fill([-3, 18, 0], [3, 22, 0], "paint:blue");
  await world.fill([-3, 18, 0], [3, 18, 7], "paint:blue");
  const path = (pos: number[]) => `worlds/${name}/blocks/${pos.join("/")}`;
  const get = (pos: number[]) => api("GET", path(pos));
  return {
    ...world,
    get,
    patch: (pos: number[], part: "fields" | "inventory", change: object) =>
      api("PATCH", `${path(pos)}/${part}`, change),
    expectBlock: (pos: number[], block: string) => expect.poll(async () => (await get(pos)).block).toBe(block),
  };
}

export async function signIn(page: Page, role: "builder" | "admin"): Promise<string> {
  const token = role === "admin" ? TOKEN : (await api("POST", "tokens", { name: "mason", role })).token;
  await expect(await page.request.post(`${SERVICE}/api/v1/session`, { data: { token } })).toBeOK();
  return token;
}

/** Fails if axe-core finds a fault in what the page shows now, or if text became markup. */
export async function expectWellFormed(page: Page): Promise<void> {
  if (!(await page.evaluate("'axe' in window"))) {
    await page.evaluate(createRequire(import.meta.url)("axe-core").source);
  }
  const violations: AxeResults["violations"] = await page.evaluate(
    "axe.run({ resultTypes: ['violations'], preload: false }).then((results) => results.violations)",
  );
  expect(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`))).toEqual([]);
  await expect(page.locator("marquee")).toHaveCount(0);
}
