import { expect, test } from "@playwright/test";
import { api, SERVICE } from "../e2e/support/viewer";
import { ModelTable } from "../src/assets/models";
import type { Merging } from "../src/mesh/cubes";
import { Mesher } from "../src/mesh/mesher";
import { gatherSlab, levelOf } from "../src/mesh/slab";
import { decodeFrame, STREAM_VERSION } from "../src/stream/frames";
import { columnsOf } from "../src/world/space";
import { WorldStore } from "../src/world/store";

const VIEW = { cx: 0, cz: 0, radius: 10 };

/** Runs in the page. Gives the binary frames of a whole view, in Base64. */
function download({ version, radius }: { version: number; radius: number }): Promise<string[]> {
  const socket = new WebSocket(`ws://${location.host}/api/v1/worlds/demo/socket`);
  const send = (message: object) => socket.send(JSON.stringify({ jsonrpc: "2.0", ...message }));
  const frames: string[] = [];
  socket.binaryType = "arraybuffer";
  socket.onopen = () => send({ id: 1, method: "view.start", params: { version, center: [0, 0], radius } });
  return new Promise((resolve, reject) => {
    socket.onclose = () => reject(new Error("The view ended before it was complete"));
    socket.onmessage = ({ data }) => {
      if (typeof data !== "string") {
        const bytes = new Uint8Array(data);
        frames.push(btoa(String.fromCharCode(...bytes)));
        send({ method: "view.ack", params: { frames: frames.length } });
        if (bytes[0] === 5) {
          resolve(frames);
        }
      }
    };
  });
}

test("greedy meshing gives at most 60% of the quads of plain face culling", async ({ page }) => {
  await page.goto(`${SERVICE}/#/sign-in`);
  const store = new WorldStore();
  let assets = "";
  // With the ring around the view, which its outer faces and their light depend on.
  for (const text of await page.evaluate(download, { version: STREAM_VERSION, radius: VIEW.radius + 2 })) {
    const frame = decodeFrame(Buffer.from(text, "base64"));
    if (frame?.type === "header") {
      assets = frame.assets;
    } else if (frame?.type === "column") {
      store.put(frame);
    }
  }
  const table = new ModelTable(await api("GET", `worlds/demo/assets/${assets}/models.json`));
  const count = (dense: boolean, merging?: Merging) => {
    const mesher = new Mesher(table, dense);
    const quads = { opaque: 0, cutout: 0, translucent: 0, all: 0 };
    for (const [cx, cz] of columnsOf(VIEW)) {
      for (let level = 0; level <= levelOf((store.column(cx, cz)?.sections.length ?? 0) - 1); level++) {
        const mesh = mesher.mesh(gatherSlab(store, { cx, level, cz }), merging);
        for (const layer of ["opaque", "cutout", "translucent"] as const) {
          quads[layer] += mesh[layer]?.quads ?? 0;
          quads.all += mesh[layer]?.quads ?? 0;
        }
      }
    }
    return quads;
  };
  for (const dense of [true, false]) {
    const [plain, greedy] = [count(dense, "none"), count(dense)];
    console.log(`Dense foliage ${dense ? "on" : "off"}: ${((100 * greedy.all) / plain.all).toFixed(1)}%`);
    console.table({ plain, greedy });
    expect.soft(greedy.all / plain.all).toBeLessThanOrEqual(0.6);
  }
});
