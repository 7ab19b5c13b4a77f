import { test as base, expect, type Page } from "@playwright/test";
import { PNG } from "pngjs";
import { COLORS, type Color } from "./paint-pack";

export const SERVICE = process.env.E2E_URL ?? "";
export const TOKEN = process.env.E2E_TOKEN ?? "";

/** Fails a test whose page threw, broke the Content-Security-Policy, misused WebGL or asked another host. */
export const test = base.extend({
  // Only the test of the demo pays for shadows.
  storageState: {
    cookies: [],
    origins: [{ origin: SERVICE, localStorage: [{ name: "voxelyard.settings", value: '{"shadows": false}' }] }],
  },
  page: async ({ page }, use) => {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => {
      if (/Content.Security.Policy|THREE\.\w+: (?!Context)|INVALID_/.test(message.text())) {
        faults.push(message.text());
      }
    });
    page.on("request", (request) => {
      if (new URL(request.url()).hostname !== "127.0.0.1") {
        faults.push(request.url());
      }
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

export async function api(method: string, path: string, body?: object) {
  const reply = await fetch(`${SERVICE}/api/v1/${path}`, {
    method,
    headers: { Authorization: `Bearer ${TOKEN}`, "Content-Type": "application/json" },
    body: body && JSON.stringify(body),
  });
  const text = await reply.text();
  expect(reply.ok, text).toBe(true);
  return text ? JSON.parse(text) : undefined;
}

/** Makes an empty public world with the paint pack. */
export async function makeWorld(name: string, settings: object = {}) {
  await api("POST", "worlds", { name, packs: ["paint"], generator: "empty", visibility: "public", ...settings });
  return {
    set: (pos: number[], block: string, rest: object = {}) =>
      api("PUT", `worlds/${name}/blocks/${pos.join("/")}`, { block, ...rest }),
    fill: (from: number[], to: number[], block: string) =>
      api("POST", `worlds/${name}/edits`, { edits: [{ op: "fill", from, to, block }] }),
  };
}

/** Opens a world in flight, with the camera at `x,y,z,yaw,pitch`, and waits until it is drawn. */
export async function open(page: Page, name: string, camera: string, service = SERVICE): Promise<void> {
  await page.goto("about:blank");
  await page.goto(`${service}/#/worlds/${name}?camera=${camera}&radius=2`);
  await expectState(page, "live");
}

export async function expectState(page: Page, state: "live" | "interrupted"): Promise<void> {
  await expect(page.locator("main")).toHaveAttribute("data-state", state);
}

/** The colours on the screen at some offsets from its middle, rightwards and downwards. */
export async function pixelsAt(page: Page, offsets: number[][]): Promise<number[][]> {
  const { width, height, data } = PNG.sync.read(await page.screenshot());
  return offsets.map(([right, down]) => {
    const at = 4 * ((height / 2 + down) * width + width / 2 + right);
    return [...data.subarray(at, at + 3)];
  });
}

/** Waits until the screen has these colours at the offsets. By default it looks just beside the crosshair. */
export async function expectColors(page: Page, colors: (Color | "other")[], offsets = [[8, 8]]): Promise<void> {
  await expect.poll(async () => (await pixelsAt(page, offsets)).map(colorName)).toEqual(colors);
}

function colorName(pixel: number[]): string {
  const near = (color: number[]) => color.every((part, channel) => Math.abs(part - pixel[channel]) < 48);
  return Object.entries(COLORS).find(([, color]) => near(color))?.[0] ?? "other";
}
