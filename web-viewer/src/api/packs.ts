import { getAll, type Page } from "./client";
import type { PackProblem, PackSummary } from "./types";
import { upload } from "./upload";

export type { PackProblem };

export type Pack = PackSummary;

export function listPacks(signal: AbortSignal): Promise<Pack[]> {
  return getAll("packs", signal);
}

/** Installs the packs of a zip. */
export async function uploadPacks(zip: Blob, progress: (share: number) => void): Promise<Pack[]> {
  return (await upload<Page<Pack>>("packs", zip, progress)).items;
}
