import { Vector3 } from "three";
import { expect, test } from "vitest";
import { boneMatrices } from "../src/render/figures";
import type { EntityEntry } from "../src/stream/entity-frame";
import { type Entity, EntityStore } from "../src/world/entities";

/** The page's clock is this far ahead of the server's. */
const LAG = 7000;

function storeOf(...entries: [time: number, entry: Partial<EntityEntry>][]): EntityStore {
  const store = new EntityStore();
  for (const [time, entry] of entries) {
    store.apply({ type: "entities", time, entries: [{ id: 1, vanish: false, ...entry }] }, time + LAG);
  }
  return store;
}

test("an entity is shown between its entries, 100 ms late, and holds still through a rest", () => {
  const store = storeOf(
    [0, { type: "a", position: [0, 0, 0] }],
    [50, { position: [4, 0, 0] }],
    [1000, { position: [8, 0, 0] }],
  );
  const at = (time: number) => [store.advance(time + LAG + 100), store.entities.get(1)?.shown.position[0]];
  expect([25, 900, 975, 1200].map(at)).toEqual([
    [true, 2],
    [true, 4],
    [true, 6],
    [false, 8],
  ]);
});

test("a bone is placed by its parents, then the basis, then the position", () => {
  const bone = (parent: number) => ({ parent, name: "", model: "", visible: true });
  const store = storeOf([
    0,
    {
      type: "a",
      position: [10, 0, 0],
      basis: [2, 0, 0, 0, 2, 0, 0, 0, 2],
      bones: [bone(-1), bone(0)],
      pose: [
        { bone: 0, matrix: [0, 0, -1, 0, 1, 0, 1, 0, 0, 0, 1, 0] },
        { bone: 1, matrix: [1, 0, 0, 0, 1, 0, 0, 0, 1, 3, 0, 0] },
      ],
    },
  ]);
  const entity = store.entities.get(1) as Entity;
  expect(new Vector3().applyMatrix4(boneMatrices(entity, entity.shown)[1]).toArray()).toEqual([10, 2, -6]);
});
