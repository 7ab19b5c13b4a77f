import { expect, test, vi } from "vitest";
import { Mesher } from "../src/mesh/mesher";
import { MeshScheduler } from "../src/mesh/scheduler";
import { gatherSlab, slabKey } from "../src/mesh/slab";
import { cellIndex } from "../src/world/section";
import { columnsOf } from "../src/world/space";
import { WorldStore } from "../src/world/store";
import { airColumn, cellOf, type PlainQuad, quadsOf, seeded, table } from "./support";

const VIEW = { cx: 0, cz: 0, radius: 1 };

/** A store and a scheduler with a real mesher, and what would be on screen. */
function rig() {
  const store = new WorldStore();
  const mesher = new Mesher(table, true);
  const screen = new Map<string, PlainQuad[]>();
  const meshed: string[] = [];
  const scheduler = new MeshScheduler(
    store,
    async (jobs) => {
      meshed.push(...jobs.map(slabKey));
      return jobs.map((job) => mesher.mesh(job));
    },
    { put: (place, mesh) => screen.set(slabKey(place), quadsOf(mesh)), changed: () => {} },
  );
  scheduler.follow(VIEW, false);
  scheduler.remeshAll();
  const set = (x: number, y: number, z: number, cell: number) =>
    store.update({
      cx: x >> 4,
      sy: y >> 4,
      cz: z >> 4,
      kind: "changes",
      changes: [{ index: cellIndex(x, y, z), cell }],
    });
  const load = () => {
    for (const [cx, cz] of columnsOf(VIEW)) {
      store.put(airColumn(cx, cz, -1, 2));
    }
  };
  const idle = () => vi.waitUntil(() => scheduler.idle, { interval: 1, timeout: 60_000 });
  return { store, mesher, screen, meshed, set, load, idle };
}

test("after any edits around the corner of eight slabs, the screen equals a fresh meshing", async () => {
  const { store, mesher, screen, set, load, idle } = rig();
  const random = seeded(5);
  load();
  for (let round = 0; round < 40; round++) {
    set(random(4) - 2, random(4) - 2, random(4) - 2, cellOf(["air", "stone", "water", "slab"][random(4)]));
    await idle();
    for (let corner = 0; corner < 8; corner++) {
      const place = { cx: -(corner & 1), level: -((corner >> 1) & 1), cz: -(corner >> 2) };
      expect(screen.get(slabKey(place))).toEqual(quadsOf(mesher.mesh(gatherSlab(store, place))));
    }
  }
  expect([...screen.values()].flat().length).toBeGreaterThan(20);
});

test("each slab is meshed once while loading, and an edit inside one leaves the others alone", async () => {
  const { store, meshed, set, idle } = rig();
  for (const [cx, cz] of columnsOf(VIEW)) {
    store.put(airColumn(cx, cz, -1, 2));
    await new Promise((resolve) => setImmediate(resolve));
  }
  await idle();
  expect(meshed).toHaveLength(18);
  set(-5, -5, 5, cellOf("stone"));
  await idle();
  expect(meshed.slice(18)).toEqual(["-1,-1,0"]);
});

test("after a reset, only what differs is meshed, and columns that are not sent again leave", async () => {
  const { store, screen, meshed, set, load, idle } = rig();
  load();
  store.put(airColumn(7, 7, -1, 2));
  set(5, 5, 5, cellOf("stone"));
  set(7 * 16 + 5, 5, 7 * 16 + 5, cellOf("stone"));
  await idle();
  expect(screen.get("7,0,7")).toHaveLength(6);
  meshed.length = 0;
  store.doubtAll();
  load();
  store.dropUnconfirmed();
  await idle();
  expect(meshed).toEqual(["0,0,0"]);
  expect([...screen.values()].flat()).toEqual([]);
  expect(store.size).toBe(9);
});
