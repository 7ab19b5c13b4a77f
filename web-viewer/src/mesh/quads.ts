import { CELLS } from "../world/section";
import type { Vec3 } from "../world/space";
import { pointShade, UNSHADED } from "./shade";
import { type MeshBuilder, QuadDraft } from "./vertices";
import { NEIGHBOURS, type Volume, volumeIndex } from "./volume";

/** Copies the quads of a section's models that are not cubes. `origin` is the section's lowest cell in the world. */
export function copyQuads(volume: Volume, origin: Vec3, output: MeshBuilder): void {
  const draft = new QuadDraft();
  for (let cell = 0; cell < CELLS; cell++) {
    const x = cell & 15;
    const y = cell >> 8;
    const z = (cell >> 4) & 15;
    const index = volumeIndex(x, y, z);
    const model = volume.model(index);
    if (model.quads.length === 0) {
      continue;
    }
    const [shiftX, shiftZ] = model.scatter ? scatter(origin[0] + x, origin[1] + y, origin[2] + z) : [0, 0];
    const occluded = model.ambientOcclusion && !model.scatter;
    for (const { positions, uvs, normal, tile, tint, hiddenBy } of model.quads) {
      if (hiddenBy >= 0 && volume.hides(index + NEIGHBOURS[hiddenBy], model)) {
        continue;
      }
      for (let corner = 0; corner < 4; corner++) {
        const cornerX = x + shiftX + positions[corner * 3];
        const cornerY = y + positions[corner * 3 + 1];
        const cornerZ = z + shiftZ + positions[corner * 3 + 2];
        draft.positions[corner * 3] = cornerX;
        draft.positions[corner * 3 + 1] = cornerY;
        draft.positions[corner * 3 + 2] = cornerZ;
        draft.shades[corner] = model.shadeless
          ? UNSHADED
          : pointShade(
              volume,
              index,
              cornerX + normal[0] / 2,
              cornerY + normal[1] / 2,
              cornerZ + normal[2] / 2,
              occluded,
            );
      }
      draft.uvs.set(uvs);
      draft.normal.set(normal);
      draft.tile = tile;
      draft.tint = tint;
      output.add(draft, model);
    }
  }
}

/** A shift along x and z of at most an eighth of a cell, so that plants do not stand in rows. */
function scatter(x: number, y: number, z: number): [number, number] {
  const hash = Math.imul(Math.imul(x, 73856093) ^ Math.imul(y, 19349663) ^ Math.imul(z, 83492791), 0x9e3779b1);
  return [((hash >>> 28) - 8) / 64, (((hash >>> 24) & 15) - 8) / 64];
}
