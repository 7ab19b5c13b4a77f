import type { Box } from "../world/box";
import type { Vec3 } from "../world/space";

/** The document `models.json`, as docs/baked-assets.md describes it. */
export interface BakedModels {
  version: number;
  tiles: Tile[];
  blocks: Block[];
  models: Model[];
  damaged: number;
}

export interface Tile {
  x: number;
  y: number;
  width: number;
  height: number;
  maxLevel: number;
  /** The further frames of an animation lie to its right. */
  frames?: number;
}

export interface Block {
  name: string;
  placeholder: boolean;
  extended: boolean;
  variantOffset: number;
  variantBits: number;
  models: number[][];
  /** By variant. Those that are not listed have the first. */
  bodies: BlockBody[];
}

/** How a block meets bodies and rays. */
export interface BlockBody {
  obstacle: boolean;
  selectable: boolean;
  /** By rotation. A block that just fills its cell has none. */
  shapes: Shape[];
  /** Absent for the usual one. */
  surface?: Surface;
  liquid?: boolean;
}

/** What a block does to a body on it or in it. */
export interface Surface {
  friction: number;
  restitution: number;
  climbable: boolean;
}

export interface Shape {
  /** Where the block's own x, y and z point. */
  axes: Vec3[];
  hitboxes: Box[];
}

export type Layer = "opaque" | "cutout" | "translucent";

export interface Model {
  layer: Layer;
  group: number;
  culling: "default" | "optional" | "disabled";
  passesLight: boolean;
  shadeless: boolean;
  ambientOcclusion: boolean;
  liquid: boolean;
  scatter: boolean;
  waving?: boolean;
  shadowless?: boolean;
  climateTint?: boolean;
  cube?: Face[];
  quads: Quad[];
}

export interface Face {
  tile: number;
  sparseTile: number;
  turn: number;
  tint: number;
}

export interface Quad {
  positions: number[];
  uvs: number[];
  normal: number[];
  tile: number;
  tint: number;
  hiddenBy: number;
}

export const MODELS_VERSION = 1;

/** The cell that fills a damaged section. No block has its number. */
export const DAMAGED_CELL = 0xffffffff;

const SEGMENT_BITS = 0x38;

const NOTHING: Model = {
  layer: "opaque",
  group: 0,
  culling: "default",
  passesLight: true,
  shadeless: false,
  ambientOcclusion: false,
  liquid: false,
  scatter: false,
  quads: [],
};

/** Finds the model of a cell. After the baked models come three that draw nothing. */
export class ModelTable {
  readonly models: Model[];
  /** Empty space. */
  readonly clear: number;
  /** A cell that stops light, and that is drawn from elsewhere. */
  readonly dark: number;
  /** A cell of a column that is not loaded. */
  readonly unknown: number;

  constructor(readonly baked: BakedModels) {
    this.clear = baked.models.length;
    this.dark = this.clear + 1;
    this.unknown = this.clear + 2;
    this.models = [...baked.models, NOTHING, { ...NOTHING, passesLight: false }, { ...NOTHING, passesLight: false }];
  }

  blockOf(cell: number): Block | undefined {
    return this.baked.blocks[cell >>> 16];
  }

  bodyOf(cell: number): BlockBody | undefined {
    const block = this.blockOf(cell);
    return block && (block.bodies[variantOf(cell, block)] ?? block.bodies[0]);
  }

  /** The model that is drawn from this cell. */
  indexOf(cell: number): number {
    const index = this.wholeIndexOf(cell);
    if ((cell & SEGMENT_BITS) !== 0 && this.blockOf(cell)?.extended) {
      return this.models[index].passesLight ? this.clear : this.dark;
    }
    return index;
  }

  /** The model of the block that this cell is, or is a part of. */
  modelOf(cell: number): Model {
    return this.models[this.wholeIndexOf(cell)];
  }

  private wholeIndexOf(cell: number): number {
    const block = this.blockOf(cell);
    if (!block) {
      return cell === DAMAGED_CELL ? this.baked.damaged : this.clear;
    }
    const rotations = block.models[variantOf(cell, block)] ?? block.models[0];
    return rotations[rotationOf(cell, rotations.length)] ?? rotations[0];
  }
}

function variantOf(cell: number, { variantOffset, variantBits }: Block): number {
  return (cell >> (8 + variantOffset)) & ((1 << variantBits) - 1);
}

/** The rotation in a cell of a block that has `count` of them. */
export function rotationOf(cell: number, count: number): number {
  return count > 8 ? (cell & 7) | ((cell >> 3) & 0x18) : cell & 7;
}

export function isVisible(model: Model): boolean {
  return model.cube !== undefined || model.quads.length > 0;
}
