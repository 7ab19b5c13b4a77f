import {
  Box3,
  BufferAttribute,
  Group,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
  Mesh,
  Sphere,
  Vector3,
} from "three";
import { LAMP_FLOATS } from "../mesh/lamps";
import { SLAB_HEIGHT, type SlabPlace, slabKey } from "../mesh/slab";
import type { Materials } from "./materials";
import { CASTS_NO_SHADOW } from "./terrain";

const SQUARE = Float32Array.of(-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, -1, 0, 1, 1, 0, -1, 1, 0);
const SLAB_BOUNDS = new Box3(new Vector3(), new Vector3(16, SLAB_HEIGHT, 16)).getBoundingSphere(new Sphere());

/** The glow in the air around lamps, by night. */
export class Halos {
  readonly group = new Group();
  private readonly slabs = new Map<string, Mesh>();

  constructor(private readonly materials: Materials) {}

  put(place: SlabPlace, lamps: Float32Array | undefined): void {
    const key = slabKey(place);
    this.slabs.get(key)?.removeFromParent().geometry.dispose();
    this.slabs.delete(key);
    if (lamps?.length) {
      const buffer = new InstancedInterleavedBuffer(lamps, LAMP_FLOATS);
      const geometry = new InstancedBufferGeometry();
      geometry.setAttribute("position", new BufferAttribute(SQUARE, 3));
      geometry.setAttribute("lamp", new InterleavedBufferAttribute(buffer, 3, 0));
      geometry.setAttribute("lampLight", new InterleavedBufferAttribute(buffer, 3, 3));
      geometry.instanceCount = lamps.length / LAMP_FLOATS;
      geometry.boundingSphere = SLAB_BOUNDS;
      const mesh = new Mesh(geometry, this.materials.halo);
      mesh.position.set(16 * place.cx, SLAB_HEIGHT * place.level, 16 * place.cz);
      mesh.layers.set(CASTS_NO_SHADOW);
      mesh.renderOrder = 1;
      this.slabs.set(key, mesh);
      this.group.add(mesh);
    }
  }
}
