import {
  Box3,
  BufferAttribute,
  BufferGeometry,
  Group,
  InterleavedBuffer,
  InterleavedBufferAttribute,
  Mesh as SceneMesh,
  Sphere,
} from "three";
import type { Layer } from "../assets/models";
import { SLAB_HEIGHT, type SlabPlace, slabKey } from "../mesh/slab";
import { BYTES, type LayerMesh, type Mesh, WORDS } from "../mesh/vertices";
import type { Vec3 } from "../world/space";
import type { Materials } from "./materials";
import { putQuad, QuadOrder } from "./quad-order";

/** The three.js layer of what the camera sees and the sun does not. */
export const CASTS_NO_SHADOW = 1;

const LAYERS: Layer[] = ["opaque", "cutout", "translucent"];

/** The meshes of the loaded slabs, on the graphics card. */
export class Terrain {
  readonly group = new Group();
  private readonly slabs = new Map<string, SceneMesh[]>();
  private readonly orders = new Map<SceneMesh, QuadOrder>();
  private sharedIndex = plainIndex(1 << 14);

  constructor(private readonly materials: Materials) {
    this.group.matrixAutoUpdate = false;
  }

  put(place: SlabPlace, mesh: Mesh): void {
    const key = slabKey(place);
    this.remove(key);
    const objects = LAYERS.flatMap((layer) => (mesh[layer] ? [this.create(place, layer, mesh[layer])] : []));
    if (objects.length > 0) {
      this.slabs.set(key, objects);
      this.group.add(...objects);
    }
  }

  clear(): void {
    for (const key of [...this.slabs.keys()]) {
      this.remove(key);
    }
  }

  /** Orders translucent slabs, and the quads within each, from back to front. */
  sortFor([x, y, z]: Vec3): void {
    for (const [object, order] of this.orders) {
      const eye: Vec3 = [x - object.position.x, y - object.position.y, z - object.position.z];
      object.renderOrder = -(
        Math.abs(Math.floor(eye[0] / 16)) +
        Math.abs(Math.floor(eye[1] / SLAB_HEIGHT)) +
        Math.abs(Math.floor(eye[2] / 16))
      );
      if (order.sort(eye) && object.geometry.index) {
        object.geometry.index.needsUpdate = true;
      }
    }
  }

  private remove(key: string): void {
    for (const object of this.slabs.get(key) ?? []) {
      if (!this.orders.delete(object)) {
        // Disposing would delete the index buffer, which other meshes share.
        object.geometry.setIndex(null);
      }
      object.geometry.dispose();
      this.group.remove(object);
    }
    this.slabs.delete(key);
  }

  private create({ cx, level, cz }: SlabPlace, layer: Layer, mesh: LayerMesh): SceneMesh {
    const object = new SceneMesh(geometryOf(mesh), this.materials.layers[layer]);
    object.position.set(16 * cx, SLAB_HEIGHT * level, 16 * cz);
    object.matrixAutoUpdate = false;
    object.updateMatrix();
    if (layer === "translucent") {
      const order = new QuadOrder(mesh);
      this.orders.set(object, order);
      object.geometry.setIndex(new BufferAttribute(order.indices, 1));
      object.layers.set(CASTS_NO_SHADOW);
    } else {
      if (mesh.quads * 6 > this.sharedIndex.count) {
        this.sharedIndex = plainIndex(2 * mesh.quads);
      }
      object.geometry.setIndex(this.sharedIndex);
    }
    return object;
  }
}

function geometryOf({ quads, words, bytes, bounds }: LayerMesh): BufferGeometry {
  const wordBuffer = uploadOnce(new InterleavedBuffer(words, WORDS));
  const byteBuffer = uploadOnce(new InterleavedBuffer(bytes, BYTES));
  const geometry = new BufferGeometry()
    .setAttribute("placeAndTile", new InterleavedBufferAttribute(wordBuffer, 4, 0))
    .setAttribute("packedUv", new InterleavedBufferAttribute(wordBuffer, 2, 4))
    .setAttribute("packedLight", new InterleavedBufferAttribute(byteBuffer, 4, 0))
    .setAttribute("normalAndFlags", new InterleavedBufferAttribute(byteBuffer, 4, 4))
    .setAttribute("tintAndOcclusion", new InterleavedBufferAttribute(byteBuffer, 4, 8));
  geometry.setDrawRange(0, quads * 6);
  geometry.boundingSphere = new Box3().setFromArray(bounds).getBoundingSphere(new Sphere());
  return geometry;
}

/** Lets go of the vertices once the graphics card has them. A lost context is answered by meshing again. */
function uploadOnce(buffer: InterleavedBuffer): InterleavedBuffer {
  return buffer.onUpload(() => {
    buffer.array = buffer.array.slice(0, 0);
  });
}

function plainIndex(quads: number): BufferAttribute {
  const indices = new Uint32Array(quads * 6);
  for (let quad = 0; quad < quads; quad++) {
    putQuad(indices, quad, quad);
  }
  return new BufferAttribute(indices, 1);
}
