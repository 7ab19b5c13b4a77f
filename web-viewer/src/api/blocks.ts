import type { Vec3 } from "../world/space";
import type { Slot } from "./items";

/** Numbers that JSON cannot hold travel as strings. */
export type FieldValue = string | number | (string | number)[];

export interface FieldType {
  type: string;
  length: number;
}

export interface BlockType {
  name: string;
  caption: string;
  rotation: string;
  fields: Record<string, FieldType>;
  properties: Record<string, unknown>;
}

/** What a constructed block has beside its cell. */
export interface Instance {
  id: string;
  class: string;
  integrity: number;
  maxIntegrity: number;
  working: boolean;
  useObjects: { index: number; name: string; primaryAction: number }[];
  properties: Record<string, unknown>;
}

export interface Cell {
  pos: Vec3;
  block: string;
  state: number;
  rotation: number;
  userBits: number;
  variant: number;
  origin: Vec3;
  fields: Record<string, FieldValue> | null;
  inventory: Slot[] | null;
  instance?: Instance;
  placeholder: boolean;
}
