import type { Vec3 } from "../world/space";
import type { Page } from "./client";

/** A box of cells, both corners included. */
export interface Corners {
  from: Vec3;
  to: Vec3;
}

export interface HistoryItem extends Corners {
  revision: number;
  time: string;
  actor: string;
  changed: number;
}

export type HistoryPage = Page<HistoryItem>;

export interface RolledBack {
  revision: number;
  changed: number;
  skipped: number;
  changeSets: number;
  inventories: number;
  from: Vec3 | null;
  to: Vec3 | null;
}

/** The cells of a box, as indices into the palette; x runs fastest, then z, then y. */
export interface BoxCells extends Corners {
  palette: { block: string; state: number }[];
  cells: number[];
}
