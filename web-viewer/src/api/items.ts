import type { Vec3 } from "../world/space";

export interface ItemType {
  name: string;
  pack: string;
  caption: string;
  description: string;
  icon: { image?: string; block?: string } | null;
  stackSize: number;
  placingBlock: string | null;
}

export interface Slot {
  item: string;
  count: number;
  data: Record<string, unknown> | null;
}

export const EMPTY_SLOT: Slot = { item: "core:empty", count: 0, data: null };

export const HOTBAR_SIZE = 10;

export type LayoutElement = { x: number; y: number; width: number; height: number } & (
  | { type: "box"; color: string }
  | { type: "slot"; index: number }
  | { type: "label"; text: string; color: string; align: string }
  | { type: "image"; image: string }
  | { type: "gauge"; image: string; fills: "right" | "up" }
  | { type: "button"; text: string }
);

export interface Layout {
  name: string;
  width: number;
  height: number;
  elements: LayoutElement[];
}

export interface Screen {
  layout: Layout | null;
  block: Vec3 | null;
  slots: Slot[] | null;
  gauges: number[];
  playerInventory: boolean;
}
