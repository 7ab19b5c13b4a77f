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
  /** Whether coarse land is drawn beyond the radius. */
  far: boolean;
  /** Each from 0 to 1. A sound plays at its channel's volume times the master's. */
  volumes: Volumes;
  /** A time of day to draw in place of the world's: 0 is midnight, and 0.5 noon. A link holds it, and no storage. */
  dayTime: number | null;
}

export const VOLUMES = ["master", "regular", "ambient", "music", "ui"] as const;

export type Volumes = Record<(typeof VOLUMES)[number], number>;

export const MIN_RADIUS = 2;
export const MAX_RADIUS = 16;

const STORAGE_KEY = "voxelyard.settings";

/** A link's `radius` wins over what the user chose, and that over what suits the device. */
export function loadSettings(query: URLSearchParams, software: boolean): Settings {
  const modest = software || matchMedia("(pointer: coarse)").matches;
  const chosen = stored();
  const radius = Number.parseInt(query.get("radius") ?? "", 10) || Number(chosen.radius) || (modest ? 10 : 13);
  const dayTime = Number.parseFloat(query.get("time") ?? "");
  const volumeOf = (name: keyof Volumes) => (Number.isFinite(chosen.volumes?.[name]) ? chosen.volumes?.[name] : 1) ?? 1;
  return {
    far: chosen.far ?? true,
    volumes: Object.fromEntries(VOLUMES.map((name) => [name, clamp(volumeOf(name), 0, 1)])) as Volumes,
    dayTime: Number.isFinite(dayTime) ? clamp(dayTime, 0, 1) : null,
    radius: clamp(Math.round(radius), MIN_RADIUS, MAX_RADIUS),
    shadows: chosen.shadows ?? true,
    dense: chosen.dense ?? true,
    motion: chosen.motion ?? !(modest || matchMedia("(prefers-reduced-motion: reduce)").matches),
  };
}

export function saveSettings(change: Partial<Settings>): void {
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify({ ...stored(), ...change, dayTime: undefined }));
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
