import { inflateSync } from "fflate";
import { columnKey, WORLD_LIMIT } from "../world/space";
import type { Rpc } from "./calls";

export const TILE_CELLS = 128;
export const TILE_SAMPLES = 32;

/** Each sample is an i16 height, then red, green, blue and its kind. */
export interface FarTile {
  x: number;
  z: number;
  samples: Uint8Array;
}

export interface FarSink {
  put(tile: FarTile): void;
  remove(x: number, z: number): void;
}

type Place = [x: number, z: number];

const TILES_IN_A_CALL = 8;
const RETRY_MS = 5000;

/** Keeps the far layer's tiles around a point: fetches them nearest first, again when they change, and drops the rest. */
export class FarLayer {
  private readonly held = new Map<number, Place>();
  /** The tiles that were asked for, and have not changed since. */
  private readonly current = new Set<number>();
  private wanted = new Map<number, Place>();
  private area = "";
  private fetching = false;
  private retryTimer = 0;

  constructor(
    private readonly rpc: Rpc,
    private readonly sink: FarSink,
    private readonly changed: () => void,
  ) {
    rpc.notifications.on("far.changed", (params) => {
      for (const place of (params as { tiles: Place[] }).tiles) {
        this.current.delete(columnKey(...place));
      }
      this.fetch();
    });
  }

  /** Whether no call is under way. */
  get idle(): boolean {
    return !this.fetching;
  }

  /** Covers `reach` cells around a column; nothing, if that is 0. */
  follow(cx: number, cz: number, reach: number): void {
    const area = `${cx},${cz},${reach}`;
    if (area !== this.area) {
      this.area = area;
      this.wanted = new Map(tilesAround(16 * cx + 8, 16 * cz + 8, reach).map((place) => [columnKey(...place), place]));
      for (const [key, place] of this.held) {
        if (!this.wanted.has(key)) {
          this.held.delete(key);
          this.current.delete(key);
          this.sink.remove(...place);
        }
      }
      this.fetch();
    }
  }

  /** Fetches everything again, as after a lost connection. The old tiles stay until then. */
  refresh(): void {
    this.current.clear();
    this.fetch();
  }

  close(): void {
    this.wanted.clear();
    clearTimeout(this.retryTimer);
  }

  private async fetch(): Promise<void> {
    const batch = [...this.wanted].filter(([key]) => !this.current.has(key)).slice(0, TILES_IN_A_CALL);
    if (this.fetching || batch.length === 0) {
      return;
    }
    clearTimeout(this.retryTimer);
    this.fetching = true;
    for (const [key] of batch) {
      this.current.add(key);
    }
    const reply = await this.rpc
      .call<{ tiles: { tile: Place; samples: string }[] }>("far.get", { tiles: batch.map(([, place]) => place) })
      .catch(() => undefined);
    this.fetching = false;
    batch.forEach(([key, [x, z]], index) => {
      if (reply && this.wanted.has(key)) {
        this.held.set(key, [x, z]);
        const deflated = Uint8Array.from(atob(reply.tiles[index].samples), (letter) => letter.charCodeAt(0));
        this.sink.put({ x, z, samples: inflateSync(deflated) });
      } else {
        this.current.delete(key);
      }
    });
    if (reply) {
      this.fetch();
    } else if (this.wanted.size > 0) {
      this.retryTimer = window.setTimeout(() => this.fetch(), RETRY_MS);
    }
    this.changed();
  }
}

/** Nearest first. */
function tilesAround(x: number, z: number, reach: number): Place[] {
  const gap = (point: number, tile: number) => Math.max(0, tile * TILE_CELLS - point, point - (tile + 1) * TILE_CELLS);
  const distance = ([tileX, tileZ]: Place) => Math.hypot(gap(x, tileX), gap(z, tileZ));
  const span = (point: number) => {
    const [first, last] = [Math.max(point - reach, -WORLD_LIMIT), Math.min(point + reach, WORLD_LIMIT)].map((end) =>
      Math.floor(end / TILE_CELLS),
    );
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
  };
  return span(x)
    .flatMap((tileX) => span(z).map((tileZ): Place => [tileX, tileZ]))
    .filter((place) => distance(place) < reach)
    .sort((a, b) => distance(a) - distance(b));
}
