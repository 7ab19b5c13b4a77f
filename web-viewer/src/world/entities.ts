import type { Bone, EntityEntry, EntityFrame, EntityLook } from "../stream/entity-frame";
import { boxAround } from "./box";
import type { Body } from "./pick";
import type { Vec3 } from "./space";

/** Entities are shown this far in the past, so that the next entry is there to move towards. */
const DELAY_MS = 100;
const TICK_MS = 50;
/** Entries further apart than this had a rest between them. */
const REST_MS = 200;
/** A frame this much later than expected resets the guess of the server's clock; others nudge it by `DRIFT_MS`. */
const LATE_MS = 500;
const DRIFT_MS = 1;
/** A hidden page draws nothing, and must not pile up entries. */
const MOST_STANCES = 16;

/** Where an entity and its bones are at one moment. */
export interface Stance {
  time: number;
  position: Vec3;
  basis: number[];
  matrices: number[][];
}

export class Entity {
  hitbox: Vec3 = [0, 0, 0];
  player = { id: -1, name: "" };
  look: EntityLook = { visible: true, color: [1, 1, 1], textures: new Map() };
  bones: Bone[] = [];
  /** As of the last `advance`. */
  shown: Stance = { time: 0, position: [0, 0, 0], basis: [1, 0, 0, 0, 1, 0, 0, 0, 1], matrices: [] };
  private stances: Stance[] = [];

  constructor(
    readonly id: number,
    readonly type: string,
  ) {}

  get body(): Body {
    return { id: this.id, type: this.type, box: boxAround(this.shown.position, this.hitbox) };
  }

  apply(entry: EntityEntry, time: number): void {
    const last = this.stances.at(-1);
    const before = last ?? this.shown;
    const matrices = [...before.matrices];
    for (const { bone, matrix } of entry.pose ?? []) {
      matrices[bone] = matrix;
    }
    const next = { time, position: entry.position ?? before.position, basis: entry.basis ?? before.basis, matrices };
    if (!last) {
      this.shown = next;
    } else if (time - last.time > REST_MS) {
      this.stances.push({ ...last, time: time - TICK_MS });
    }
    this.stances = [...this.stances, next].slice(-MOST_STANCES);
    this.hitbox = entry.hitbox ?? this.hitbox;
    this.player = entry.player ?? this.player;
    this.look = entry.look ?? this.look;
    this.bones = entry.bones ?? this.bones;
  }

  /** Shows a moment on the server's clock, and says whether there is more movement to come. */
  advance(time: number): boolean {
    const { stances } = this;
    while (stances.length > 1 && stances[1].time <= time) {
      stances.shift();
    }
    const [from, to] = stances;
    this.shown = to && time > from.time ? between(from, to, time) : from;
    return to !== undefined;
  }
}

/** The entities that the view stream has told of. Its times are the page's own, in milliseconds. */
export class EntityStore {
  readonly entities = new Map<number, Entity>();
  /** The page's clock less the server's, as the promptest frames show it. */
  private lag = Number.POSITIVE_INFINITY;

  apply({ time, entries }: EntityFrame, now: number): void {
    const lag = now - time;
    this.lag = lag - this.lag > LATE_MS ? lag : Math.min(lag, this.lag + DRIFT_MS);
    for (const entry of entries) {
      if (entry.vanish) {
        this.entities.delete(entry.id);
      } else if (entry.type !== undefined) {
        this.entities.set(entry.id, new Entity(entry.id, entry.type));
      }
      this.entities.get(entry.id)?.apply(entry, time);
    }
  }

  /** Moves all entities on, and says whether any has further to go. */
  advance(now: number): boolean {
    let moving = false;
    for (const entity of this.entities.values()) {
      moving = entity.advance(now - this.lag - DELAY_MS) || moving;
    }
    return moving;
  }

  /** All that can be seen, but for the body of one player. */
  visible(exceptPlayer: number | null): Entity[] {
    return [...this.entities.values()].filter(({ look, player }) => look.visible && player.id !== exceptPlayer);
  }

  clear(): void {
    this.entities.clear();
    this.lag = Number.POSITIVE_INFINITY;
  }
}

function between(from: Stance, to: Stance, time: number): Stance {
  const share = (time - from.time) / (to.time - from.time);
  const mix = (start: number[], end: number[]) => start.map((part, index) => part + (end[index] - part) * share);
  return {
    time,
    position: mix(from.position, to.position) as Vec3,
    basis: mix(from.basis, to.basis),
    matrices: to.matrices.map((matrix, bone) => mix(from.matrices[bone] ?? matrix, matrix)),
  };
}
