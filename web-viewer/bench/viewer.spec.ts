import { gzipSync } from "node:zlib";
import { expect, type Page } from "@playwright/test";
import { expectState, SERVICE, test } from "../e2e/support/viewer";

const LEGS = 8;
const LEG_CELLS = 500;
const MEGABYTE = 1e6;

test.use({ viewport: { width: 240, height: 160 } });

test("the first load of code is under 400 KB compressed", async ({ page }) => {
  const files = new Set<string>();
  page.on("request", (request) => /(\.js|\.css|\/)$/.test(request.url()) && files.add(request.url()));
  await page.goto(`${SERVICE}/#/worlds/demo?radius=2`);
  await expectState(page, "live");
  let bytes = 0;
  for (const url of files) {
    bytes += gzipSync(await (await fetch(url)).arrayBuffer()).length;
  }
  console.log(`${files.size} files, ${Math.round(bytes / 1000)} KB with gzip`);
  expect([...files].join()).toContain("worker");
  expect(bytes).toBeLessThan(400_000);
});

test("memory is flat over a long flight", async ({ page }) => {
  await page.addInitScript(countBuffers);
  await page.goto(`${SERVICE}/#/worlds/demo?camera=0,120,0,-90,-70&orbit=50&radius=3`);
  await expectState(page, "live");
  const samples: Record<"x" | "heapMB" | "arraysMB" | "graphicsMB", number>[] = [];
  for (let leg = 1; leg <= LEGS; leg++) {
    await page.keyboard.down("Shift");
    await page.keyboard.down("KeyW");
    await expect.poll(() => xOf(page), { intervals: [100] }).toBeGreaterThan(leg * LEG_CELLS);
    await page.keyboard.up("KeyW");
    await expectState(page, "live");
    samples.push({ x: await xOf(page), ...(await memoryOf(page)) });
  }
  console.table(samples);
  const [early, late] = [samples.slice(0, LEGS / 2), samples.slice(LEGS / 2)];
  for (const kind of ["heapMB", "arraysMB", "graphicsMB"] as const) {
    // The land differs from place to place, so the halves are compared by their peaks. A leak would double them.
    const peak = (half: typeof samples) => Math.max(...half.map((sample) => sample[kind]));
    expect.soft(peak(late), kind).toBeLessThan(1.5 * peak(early));
  }
});

async function xOf(page: Page): Promise<number> {
  return Number.parseInt((await page.locator("#camera-position").textContent()) ?? "", 10);
}

async function memoryOf(page: Page) {
  const tools = await page.context().newCDPSession(page);
  await tools.send("HeapProfiler.collectGarbage");
  const { usedSize, backingStorageSize } = await tools.send("Runtime.getHeapUsage");
  const graphics = await page.evaluate(() => Reflect.get(window, "bufferBytes")());
  const [heapMB, arraysMB, graphicsMB] = [usedSize, backingStorageSize, graphics].map((bytes) =>
    Number((bytes / MEGABYTE).toFixed(1)),
  );
  return { heapMB, arraysMB, graphicsMB };
}

/** Runs in the page. Keeps count of the bytes in WebGL's buffers. */
function countBuffers(): void {
  const sizes = new Map<WebGLBuffer | null, number>();
  const gl = WebGL2RenderingContext.prototype;
  const { bufferData, deleteBuffer } = gl;
  gl.bufferData = function (this: WebGL2RenderingContext, target: number, data: ArrayBufferView, usage: number) {
    const binding = target === this.ARRAY_BUFFER ? this.ARRAY_BUFFER_BINDING : this.ELEMENT_ARRAY_BUFFER_BINDING;
    sizes.set(this.getParameter(binding), data.byteLength);
    Reflect.apply(bufferData, this, [target, data, usage]);
  } as typeof bufferData;
  gl.deleteBuffer = function (buffer) {
    sizes.delete(buffer);
    deleteBuffer.call(this, buffer);
  };
  Reflect.set(window, "bufferBytes", () => [...sizes.values()].reduce((sum, bytes) => sum + bytes, 0));
}
