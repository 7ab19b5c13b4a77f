import type { Face, Model } from "../assets/models";
import type { Vec3 } from "../world/space";
import { cornerShade, faceLight, liesOnPlane, UNSHADED } from "./shade";
import { type MeshBuilder, QuadDraft } from "./vertices";
import { STEP, type Volume, volumeIndex } from "./volume";

/** How far below the top of its cell a liquid's surface lies. */
export const LIQUID_DROP = 0.125;

/** The outward normal of a face, and where an unturned texture's right and top edges point. */
interface Frame {
  normal: Vec3;
  right: Vec3;
  up: Vec3;
}

const FRAMES: Frame[] = [
  { normal: [-1, 0, 0], right: [0, 0, 1], up: [0, 1, 0] },
  { normal: [1, 0, 0], right: [0, 0, -1], up: [0, 1, 0] },
  { normal: [0, -1, 0], right: [1, 0, 0], up: [0, 0, 1] },
  { normal: [0, 1, 0], right: [1, 0, 0], up: [0, 0, -1] },
  { normal: [0, 0, -1], right: [-1, 0, 0], up: [0, 1, 0] },
  { normal: [0, 0, 1], right: [1, 0, 0], up: [0, 1, 0] },
];
const BOTTOM = 2;
/** Which corners of a face, anticlockwise from its lower left, are on the right and at the top. */
const RIGHT = [0, 1, 1, 0];
const TOP = [0, 0, 1, 1];

/** Which faces may be merged. Translucent ones are sorted by their centres, which goes wrong for large ones. */
export type Merging = "none" | "solid" | "solid-and-liquid";

/** Meshes the cubes of a section, one 16×16 slice of one direction at a time, merging equal faces greedily. */
export class CubeMesher {
  /** For each place in the slice, 0 or the face's kind: twice (its model + 1), plus 1 if its top is lowered. */
  private readonly kinds = new Uint32Array(256);
  private readonly shades = new Int32Array(256 * 4);
  private readonly draft = new QuadDraft();

  constructor(
    private readonly volume: Volume,
    private readonly output: MeshBuilder,
  ) {}

  mesh(merging: Merging): void {
    FRAMES.forEach(({ normal, right, up }, direction) => {
      for (let slice = 0; slice < 16; slice++) {
        // The cell in the slice's lower left corner, as seen from outside.
        const origin = normal.map((part, axis) => (part !== 0 ? slice : right[axis] + up[axis] < 0 ? 15 : 0)) as Vec3;
        if (this.findFaces(direction, volumeIndex(...origin))) {
          this.mergeFaces(direction, origin, merging);
        }
      }
    });
  }

  private findFaces(direction: number, origin: number): boolean {
    const { volume, kinds, shades } = this;
    const outward = stepOf(FRAMES[direction].normal);
    const right = stepOf(FRAMES[direction].right);
    const up = stepOf(FRAMES[direction].up);
    let found = false;
    for (let place = 0; place < 256; place++) {
      const index = origin + (place & 15) * right + (place >> 4) * up;
      const model = volume.model(index);
      const front = index + outward;
      if (model.cube === undefined || volume.hides(front, model)) {
        continue;
      }
      found = true;
      const lowered = model.liquid && direction !== BOTTOM && !volume.hides(index + STEP[1], model);
      kinds[place] = 2 * (volume.models[index] + 1) + Number(lowered);
      if (model.shadeless) {
        shades.fill(UNSHADED, place * 4, place * 4 + 4);
      } else {
        const own = faceLight(volume, index, front);
        const occluded = model.ambientOcclusion && !model.liquid;
        shades[place * 4] = cornerShade(volume, front, -right, -up, own, occluded);
        shades[place * 4 + 1] = cornerShade(volume, front, right, -up, own, occluded);
        shades[place * 4 + 2] = cornerShade(volume, front, right, up, own, occluded);
        shades[place * 4 + 3] = cornerShade(volume, front, -right, up, own, occluded);
      }
    }
    return found;
  }

  /**
   * Faces merge only where their shades lie on one plane. Two triangles then interpolate the very same values, so merging
   * never changes the picture.
   */
  private mergeFaces(direction: number, origin: Vec3, merging: Merging): void {
    const { kinds } = this;
    for (let place = 0; place < 256; place++) {
      if (kinds[place] === 0) {
        continue;
      }
      const model = this.volume.table.models[(kinds[place] >> 1) - 1];
      let width = 1;
      let height = 1;
      if (mayMerge(model, merging) && this.continues(place, 0, 0)) {
        while ((place & 15) + width < 16 && this.continues(place, width, 0)) {
          width++;
        }
        while ((place >> 4) + height < 16 && this.rowContinues(place, width, height)) {
          height++;
        }
      }
      this.emit(model, direction, origin, place, width, height);
      for (let row = 0; row < height; row++) {
        kinds.fill(0, place + 16 * row, place + 16 * row + width);
      }
    }
  }

  private rowContinues(place: number, width: number, up: number): boolean {
    for (let across = 0; across < width; across++) {
      if (!this.continues(place, across, up)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the face so far from the one at `place` is of its kind, and carries its shading on. */
  private continues(place: number, across: number, up: number): boolean {
    const { kinds, shades } = this;
    const other = place + across + 16 * up;
    const at = place * 4;
    for (let corner = 0; corner < 4 && kinds[other] === kinds[place]; corner++) {
      const shade = shades[other * 4 + corner];
      if (!liesOnPlane(shade, shades[at], shades[at + 1], shades[at + 3], across + RIGHT[corner], up + TOP[corner])) {
        return false;
      }
    }
    return kinds[other] === kinds[place];
  }

  private emit(model: Model, direction: number, origin: Vec3, place: number, width: number, height: number): void {
    const { draft } = this;
    const { normal, right, up } = FRAMES[direction];
    const face = (model.cube as Face[])[direction];
    const lowered = (this.kinds[place] & 1) !== 0;
    for (let corner = 0; corner < 4; corner++) {
      const across = RIGHT[corner] * width;
      const above = TOP[corner] * height;
      for (let axis = 0; axis < 3; axis++) {
        draft.positions[corner * 3 + axis] =
          origin[axis] +
          (1 + normal[axis]) / 2 +
          right[axis] * ((place & 15) + across - 0.5) +
          up[axis] * ((place >> 4) + above - 0.5);
      }
      if (lowered && (normal[1] > 0 || above > 0)) {
        draft.positions[corner * 3 + 1] -= LIQUID_DROP;
      }
      draft.uvs[corner * 2] = turned(face.turn, across, above, width, height);
      draft.uvs[corner * 2 + 1] = turned((face.turn + 1) & 3, across, above, width, height);
      draft.shades[corner] =
        this.shades[(place + RIGHT[corner] * (width - 1) + 16 * TOP[corner] * (height - 1)) * 4 + corner];
    }
    draft.normal.set(normal);
    draft.tile = this.volume.dense ? face.tile : face.sparseTile;
    draft.tint = face.tint;
    this.output.add(draft, model);
  }
}

function mayMerge(model: Model, merging: Merging): boolean {
  return model.layer === "translucent" ? model.liquid && merging === "solid-and-liquid" : merging !== "none";
}

/** How far a point of a rectangle lies along the axis that is `turn` quarter turns anticlockwise from its right. */
function turned(turn: number, across: number, above: number, width: number, height: number): number {
  return turn === 0 ? across : turn === 1 ? above : turn === 2 ? width - across : height - above;
}

function stepOf(direction: Vec3): number {
  return direction[0] * STEP[0] + direction[1] * STEP[1] + direction[2] * STEP[2];
}
