import type { Layer, Model } from "../assets/models";
import { clamp } from "../world/space";
import { channelOf, occlusionOf } from "./shade";

/**
 * A vertex is 6 words (x, y, z, tile, u, v) and 12 bytes (red, green, blue, sky; normal x, y, z, flags; tint red, green,
 * blue, occlusion). shaders/vertex-format.glsl unpacks them.
 */
export const WORDS = 6;
export const BYTES = 12;
export const POSITION_SCALE = 512;
export const POSITION_OFFSET = 32;
export const UV_SCALE = 1024;
export const UV_OFFSET = 16;

const FLAG_SHADELESS = 1;
const FLAG_LIQUID = 2;
const FLAG_SPRITE = 4;
const FLAG_CUTOUT = 8;
const FLAG_WAVING = 16;
const FLAG_CLIMATE_TINT = 32;
const FLAG_SHADOWLESS = 64;

/** The quads of one layer, four vertices each. */
export interface LayerMesh {
  quads: number;
  words: Uint16Array<ArrayBuffer>;
  bytes: Uint8Array<ArrayBuffer>;
  /** The lowest x, y and z of the vertices, then the highest. */
  bounds: number[];
}

export type Mesh = Partial<Record<Layer, LayerMesh>>;

/** All that is drawn for a slab. */
export type SlabMesh = Mesh & { lamps?: Float32Array };

/** A quad on its way into a mesh. The meshers fill one again and again. */
export class QuadDraft {
  readonly positions = new Float64Array(12);
  readonly uvs = new Float64Array(8);
  readonly normal = new Float64Array(3);
  readonly shades = new Int32Array(4);
  tile = 0;
  tint = 0;
}

class LayerBuilder {
  private quads = 0;
  private words = new Uint16Array(1024 * 4 * WORDS);
  private bytes = new Uint8Array(1024 * 4 * BYTES);

  add(quad: QuadDraft, flags: number, baseY: number): void {
    if ((this.quads + 1) * 4 * WORDS > this.words.length) {
      this.grow();
    }
    const { words, bytes } = this;
    // The triangles share corners 0 and 2. Giving them the less occluded pair keeps a dark corner from streaking.
    const { shades } = quad;
    const start = Number(
      occlusionOf(shades[0]) + occlusionOf(shades[2]) > occlusionOf(shades[1]) + occlusionOf(shades[3]),
    );
    for (let vertex = 0; vertex < 4; vertex++) {
      const corner = (start + vertex) & 3;
      const word = (this.quads * 4 + vertex) * WORDS;
      const byte = (this.quads * 4 + vertex) * BYTES;
      for (let axis = 0; axis < 3; axis++) {
        const position = quad.positions[corner * 3 + axis] + (axis === 1 ? baseY : 0);
        words[word + axis] = toWord((position + POSITION_OFFSET) * POSITION_SCALE);
        bytes[byte + 4 + axis] = Math.round(quad.normal[axis] * 127) + 128;
        bytes[byte + 8 + axis] = quad.tint >> (16 - 8 * axis);
      }
      words[word + 3] = quad.tile;
      words[word + 4] = toWord((quad.uvs[corner * 2] + UV_OFFSET) * UV_SCALE);
      words[word + 5] = toWord((quad.uvs[corner * 2 + 1] + UV_OFFSET) * UV_SCALE);
      for (let channel = 0; channel < 4; channel++) {
        bytes[byte + channel] = channelOf(shades[corner], channel);
      }
      bytes[byte + 7] = flags;
      bytes[byte + 11] = occlusionOf(shades[corner]);
    }
    this.quads++;
  }

  take(): LayerMesh | undefined {
    const { quads } = this;
    if (quads === 0) {
      return undefined;
    }
    this.quads = 0;
    const words = this.words.slice(0, quads * 4 * WORDS);
    return { quads, words, bytes: this.bytes.slice(0, quads * 4 * BYTES), bounds: boundsOf(words) };
  }

  private grow(): void {
    const { words, bytes } = this;
    this.words = new Uint16Array(words.length * 2);
    this.bytes = new Uint8Array(bytes.length * 2);
    this.words.set(words);
    this.bytes.set(bytes);
  }
}

/** Collects quads by layer, in buffers that it keeps from one mesh to the next. */
export class MeshBuilder {
  private readonly layers = { opaque: new LayerBuilder(), cutout: new LayerBuilder(), translucent: new LayerBuilder() };
  /** The height within the mesh of the section being added. */
  baseY = 0;

  add(quad: QuadDraft, model: Model): void {
    const flags =
      (model.shadeless ? FLAG_SHADELESS : 0) |
      (model.liquid ? FLAG_LIQUID : 0) |
      (model.shadowless ? FLAG_SHADOWLESS : 0) |
      (model.waving ? FLAG_WAVING : 0) |
      (model.climateTint ? FLAG_CLIMATE_TINT : 0) |
      (model.scatter ? FLAG_SPRITE : 0) |
      (model.layer === "cutout" ? FLAG_CUTOUT : 0);
    this.layers[model.layer].add(quad, flags, this.baseY);
  }

  take(): Mesh {
    const { opaque, cutout, translucent } = this.layers;
    return { opaque: opaque.take(), cutout: cutout.take(), translucent: translucent.take() };
  }
}

export function positionOf(word: number): number {
  return word / POSITION_SCALE - POSITION_OFFSET;
}

function toWord(value: number): number {
  return clamp(Math.round(value), 0, 0xffff);
}

function boundsOf(words: Uint16Array): number[] {
  const bounds = [0xffff, 0xffff, 0xffff, 0, 0, 0];
  for (let word = 0; word < words.length; word += WORDS) {
    for (let axis = 0; axis < 3; axis++) {
      bounds[axis] = Math.min(bounds[axis], words[word + axis]);
      bounds[axis + 3] = Math.max(bounds[axis + 3], words[word + axis]);
    }
  }
  return bounds.map(positionOf);
}
