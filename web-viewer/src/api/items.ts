import type { ElementView, ItemTypeView, LayoutView, ScreenView, SlotView } from "./types";

export type ItemType = ItemTypeView;

export type Slot = SlotView;

export const EMPTY_SLOT: Slot = { item: "core:empty", count: 0, data: null };

export const HOTBAR_SIZE = 10;

/** An element of one type, with the members that the type always has. */
type Element<Type extends ElementView["type"], Members extends keyof ElementView> = ElementView & {
  type: Type;
} & Required<Pick<ElementView, Members>>;

export type LayoutElement =
  | Element<"box", "color">
  | Element<"slot", "index">
  | Element<"label", "text" | "color" | "align">
  | Element<"image", "image">
  | Element<"gauge", "image" | "fills">
  | Element<"button", "text">;

export type Layout = Omit<LayoutView, "elements"> & { elements: LayoutElement[] };

export type Screen = Omit<ScreenView, "layout"> & { layout: Layout | null };
