import { type LayerMesh, positionOf, WORDS } from "../mesh/vertices";
import { clamp, type Vec3 } from "../world/space";

/** Writes the two triangles of a quad at a place in an index buffer. */
export function putQuad(indices: Uint32Array, place: number, quad: number): void {
  const vertex = quad * 4;
  const at = place * 6;
  indices[at] = indices[at + 3] = vertex;
  indices[at + 1] = vertex + 1;
  indices[at + 2] = indices[at + 4] = vertex + 2;
  indices[at + 5] = vertex + 3;
}

/**
 * Keeps the quads of a translucent mesh in order from back to front. Faces on a grid are ordered exactly by their
 * distance along the axes from the middle of the camera's cell. That order stays the same while the camera stays in its
 * cell or moves beyond the mesh's bounds, so most meshes are seldom sorted.
 */
export class QuadOrder {
  readonly indices: Uint32Array;
  private readonly centres: Float32Array;
  private readonly bounds: number[];
  private sortedFrom: number[] = [];

  constructor({ quads, words, bounds }: LayerMesh) {
    this.bounds = bounds;
    this.indices = new Uint32Array(quads * 6);
    this.centres = new Float32Array(quads * 3);
    for (let vertex = 0; vertex < quads * 4; vertex++) {
      for (let axis = 0; axis < 3; axis++) {
        this.centres[(vertex >> 2) * 3 + axis] += positionOf(words[vertex * WORDS + axis]) / 4;
      }
    }
  }

  /** Sorts for a camera at `eye` in the mesh's coordinates, and says whether that was needed. */
  sort(eye: Vec3): boolean {
    const { bounds, centres } = this;
    const from = eye.map((part, axis) => Math.floor(clamp(part, bounds[axis] - 1, bounds[axis + 3] + 1)) + 0.5);
    if (from.every((part, axis) => part === this.sortedFrom[axis])) {
      return false;
    }
    this.sortedFrom = from;
    const quads = centres.length / 3;
    // Distance and quad share one number, so that the engine's own numeric sort can be used.
    const keys = new Float64Array(quads);
    for (let quad = 0; quad < quads; quad++) {
      let distance = 0;
      for (let axis = 0; axis < 3; axis++) {
        distance += Math.abs(centres[quad * 3 + axis] - from[axis]);
      }
      keys[quad] = Math.round(distance * 1024) * quads + quad;
    }
    keys.sort().forEach((key, rank) => {
      putQuad(this.indices, quads - 1 - rank, key % quads);
    });
    return true;
  }
}
