import { clamp } from "../world/space";

/** What a user can trade for speed. */
export interface Settings {
  /** In columns. */
  radius: number;
  shadows: boolean;
  /** Whether the inner faces of leaves and the like are drawn. */
  dense: boolean;
  /** Whether water and clouds move, which keeps a still view drawing. */
  motion: boolean;
}

export const MIN_RADIUS = 2;
export const MAX_RADIUS = 16;

const STORAGE_KEY = "voxelyard.settings";

/** A link's `radius` wins over what the user chose, and that over what suits the device. */
export function loadSettings(query: URLSearchParams, software: boolean): Settings {
  const modest = software || matchMedia("(pointer: coarse)").matches;
  const chosen = stored();
  const radius = Number.parseInt(query.get("radius") ?? "", 10) || Number(chosen.radius) || (modest ? 10 : 13);
  return {
    radius: clamp(Math.round(radius), MIN_RADIUS, MAX_RADIUS),
    shadows: chosen.shadows ?? true,
    dense: chosen.dense ?? true,
    motion: chosen.motion ?? !(modest || matchMedia("(prefers-reduced-motion: reduce)").matches),
  };
}

export function saveSettings(change: Partial<Settings>): void {
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify({ ...stored(), ...change }));
  } catch {
    // With storage turned off, a choice lasts for this visit.
  }
}

function stored(): Partial<Settings> {
  try {
    return JSON.parse(localStorage.getItem(STORAGE_KEY) ?? "{}") ?? {};
  } catch {
    return {};
  }
}
