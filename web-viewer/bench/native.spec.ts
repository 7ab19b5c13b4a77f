import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect } from "@playwright/test";
import { PNG } from "pngjs";
import { api, expectState, SERVICE, test } from "../e2e/support/viewer";

const JAR = fileURLToPath(new URL("../../native-client/target/voxelyard-client.jar", import.meta.url));
const SIZE = { width: 800, height: 450 };
const RADIUS = 4;
/** Both times are steps of the native client's sun, with a graphics card and without. */
const SHOTS = [
  { name: "afternoon", query: "camera=14,78,20,35,-16&time=0.6875" },
  { name: "night", query: "camera=10,74,14,35,-8&time=0.9375" },
];

test.use({
  viewport: SIZE,
  storageState: {
    cookies: [],
    origins: [
      { origin: SERVICE, localStorage: [{ name: "voxelyard.settings", value: '{"far": false, "motion": false}' }] },
    ],
  },
});

// A paused world keeps its animals and the mill's sails where they are.
test.beforeAll(() => api("PATCH", "worlds/demo", { paused: true }));
test.afterAll(() => api("PATCH", "worlds/demo", { paused: false }));

for (const { name, query } of SHOTS) {
  test(`the native client draws the same ${name}`, async ({ page }, info) => {
    const address = `${SERVICE}/#/worlds/demo?${query}`;
    const [settings, native, web] = ["settings.toml", "native.png", "web.png"].map((file) => info.outputPath(file));
    writeFileSync(settings, "[graphics]\nmotion = false\n[audio]\nenabled = false\n");
    const flags = ["--size", `${SIZE.width}x${SIZE.height}`, "--view-distance", `${RADIUS}`, "--settings", settings];
    const drawn = promisify(execFile)("java", ["-jar", JAR, address, ...flags, "--screenshot", native]);

    await page.goto(`${address}&radius=${RADIUS}`);
    await expectState(page, "live");
    await page.evaluate(() => {
      for (const panel of document.querySelectorAll<HTMLElement>("body *")) {
        panel.style.visibility = panel instanceof HTMLCanvasElement && panel.width > 400 ? "visible" : "hidden";
      }
    });
    await page.screenshot({ path: web });
    await drawn;

    const [ours, theirs] = [web, native].map((file) => PNG.sync.read(readFileSync(file)).data);
    expect(theirs.length).toBe(ours.length);
    const gaps = Array.from({ length: ours.length / 4 }, (_, pixel) =>
      Math.max(...[0, 1, 2].map((channel) => Math.abs(ours[4 * pixel + channel] - theirs[4 * pixel + channel]))),
    );
    const mean = gaps.reduce((sum, gap) => sum + gap, 0) / gaps.length;
    const apart = (100 * gaps.filter((gap) => gap > 16).length) / gaps.length;
    console.log(`${name}: pixels differ by ${mean.toFixed(2)} of 255 on average; ${apart.toFixed(2)}% by more than 16`);
    expect(mean).toBeLessThan(4);
  });
}
