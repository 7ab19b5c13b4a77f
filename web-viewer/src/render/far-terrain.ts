import {
  Box3,
  BufferAttribute,
  BufferGeometry,
  DataTexture,
  FloatType,
  Group,
  Mesh,
  RedFormat,
  Sphere,
  Vector3,
} from "three";
import { type FarSink, type FarTile, TILE_CELLS, TILE_SAMPLES } from "../stream/far-layer";
import { columnKey } from "../world/space";
import type { Materials } from "./materials";
import { putQuad } from "./quad-order";
import { CASTS_NO_SHADOW } from "./terrain";

/** The textures wrap around after this many tiles, as in shaders/far.vert. */
const TILES = 16;
const SIDE = TILES * TILE_SAMPLES;
/** How far the shader's skirts reach down. */
const SKIRT = 24;

/** One grid serves all tiles, so each has bounds of its own. */
class TileMesh extends Mesh {
  readonly boundingSphere = new Sphere();
  override visible = false;
}

/** Draws the far layer. Its samples go to the graphics card as they are, and a shader makes a box of each. */
export class FarTerrain implements FarSink {
  readonly group = new Group();
  private readonly heights = new Float32Array(SIDE * SIDE);
  /** Alpha is the sample's kind. */
  private readonly colors = new Uint8Array(4 * SIDE * SIDE);
  private readonly textures = [
    new DataTexture(this.heights, SIDE, SIDE, RedFormat, FloatType),
    new DataTexture(this.colors, SIDE, SIDE),
  ];
  private readonly meshes = new Map<number, TileMesh>();
  private readonly grid = sampleBoxes();

  constructor(private readonly materials: Materials) {
    [materials.uniforms.farHeights.value, materials.uniforms.farColors.value] = this.textures;
  }

  /** With far land, the detailed view must not fade out at its edge, or a pale ring would lie between them. */
  get hasLand(): boolean {
    return [...this.meshes.values()].some((mesh) => mesh.visible);
  }

  put({ x, z, samples }: FarTile): void {
    this.remove(x, z);
    const mesh = new TileMesh(this.grid, this.materials.far);
    const view = new DataView(samples.buffer, samples.byteOffset, samples.byteLength);
    const bounds = new Box3(
      new Vector3(0, Number.POSITIVE_INFINITY, 0),
      new Vector3(TILE_CELLS, Number.NEGATIVE_INFINITY, TILE_CELLS),
    );
    for (let sample = 0; sample < TILE_SAMPLES ** 2; sample++) {
      const at = texelOf(x, z, sample);
      const height = view.getInt16(6 * sample, true);
      this.heights[at] = height;
      this.colors.set(samples.subarray(6 * sample + 2, 6 * sample + 6), 4 * at);
      mesh.visible ||= samples[6 * sample + 5] !== 0;
      bounds.min.y = Math.min(bounds.min.y, height);
      bounds.max.y = Math.max(bounds.max.y, height);
    }
    bounds.expandByScalar(SKIRT).getBoundingSphere(mesh.boundingSphere);
    mesh.position.set(x * TILE_CELLS, 0, z * TILE_CELLS);
    mesh.layers.set(CASTS_NO_SHADOW);
    this.meshes.set(columnKey(x, z), mesh);
    this.group.add(mesh);
  }

  remove(x: number, z: number): void {
    this.meshes.get(columnKey(x, z))?.removeFromParent();
    this.meshes.delete(columnKey(x, z));
    for (let sample = 0; sample < TILE_SAMPLES ** 2; sample++) {
      this.colors[4 * texelOf(x, z, sample) + 3] = 0;
    }
    for (const texture of this.textures) {
      texture.needsUpdate = true;
    }
  }

  dispose(): void {
    for (const resource of [this.grid, ...this.textures]) {
      resource.dispose();
    }
  }
}

/** A top and two walls for each sample of a tile, as shaders/far.vert reads them. */
function sampleBoxes(): BufferGeometry {
  const quads = 3 * TILE_SAMPLES ** 2;
  const corners = new Uint8Array(16 * quads);
  const indices = new Uint32Array(6 * quads);
  for (let quad = 0; quad < quads; quad++) {
    const sample = Math.floor(quad / 3);
    [0, 2, 3, 1].forEach((corner, vertex) => {
      corners.set([sample % TILE_SAMPLES, Math.floor(sample / TILE_SAMPLES), quad % 3, corner], 16 * quad + 4 * vertex);
    });
    putQuad(indices, quad, quad);
  }
  const geometry = new BufferGeometry().setAttribute("corner", new BufferAttribute(corners, 4));
  return geometry.setIndex(new BufferAttribute(indices, 1));
}

function texelOf(x: number, z: number, sample: number): number {
  const row = (z & (TILES - 1)) * TILE_SAMPLES + Math.floor(sample / TILE_SAMPLES);
  return row * SIDE + (x & (TILES - 1)) * TILE_SAMPLES + (sample % TILE_SAMPLES);
}
