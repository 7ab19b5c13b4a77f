import type { Page } from "./client";
import type { BoxView, Box as Corners, HistoryItem, RolledBack } from "./types";

export type { Corners, HistoryItem, RolledBack };

export type HistoryPage = Page<HistoryItem>;

export type BoxCells = Omit<BoxView, "revision">;
