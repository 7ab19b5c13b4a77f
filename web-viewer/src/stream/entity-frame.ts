import type { Vec3 } from "../world/space";
import type { FrameReader } from "./reader";

export interface Bone {
  /** An earlier bone, or -1. */
  parent: number;
  name: string;
  model: string;
  visible: boolean;
}

export interface EntityLook {
  visible: boolean;
  color: Vec3;
  /** By slot. */
  textures: Map<string, string>;
}

/** What changed about one entity. */
export interface EntityEntry {
  id: number;
  vanish: boolean;
  type?: string;
  position?: Vec3;
  /** Three columns of three. */
  basis?: number[];
  hitbox?: Vec3;
  player?: { id: number; name: string };
  look?: EntityLook;
  bones?: Bone[];
  /** Each matrix is four columns of three. */
  pose?: { bone: number; matrix: number[] }[];
}

export interface EntityFrame {
  type: "entities";
  time: number;
  entries: EntityEntry[];
}

export function readEntityFrame(input: FrameReader): EntityFrame {
  return { type: "entities", time: input.u64(), entries: input.list(input.u16(), () => readEntry(input)) };
}

function readEntry(input: FrameReader): EntityEntry {
  const id = input.u64();
  const parts = input.u16();
  const part = <T>(bit: number, read: () => T) => (parts & (1 << bit) ? read() : undefined);
  const floats = (count: number) => input.list(count, () => input.f32());
  return {
    id,
    vanish: (parts & 1) !== 0,
    type: part(1, () => input.string()),
    position: part(2, () => input.list(3, () => input.i32() / 1024) as Vec3),
    basis: part(3, () => floats(9)),
    hitbox: part(4, () => floats(3) as Vec3),
    player: part(5, () => ({ id: input.i64(), name: input.string() })),
    look: part(6, () => ({
      visible: input.u8() !== 0,
      color: floats(3) as Vec3,
      textures: new Map(input.list(input.u8(), () => [input.string(), input.string()] as const)),
    })),
    bones: part(7, () =>
      input.list(input.u16(), () => ({
        parent: input.i16(),
        name: input.string(),
        model: input.string(),
        visible: input.u8() !== 0,
      })),
    ),
    pose: part(8, () => input.list(input.u16(), () => ({ bone: input.u16(), matrix: floats(12) }))),
  };
}
