import type { PlayerMoved, PlayerView } from "../api/types";
import type { Rpc } from "../stream/calls";
import type { Vec3 } from "../world/space";
import type { Walker } from "./walker";

/** Yaw and pitch, in degrees. */
export type Look = [yaw: number, pitch: number];

export interface DriverListener {
  /** The socket has joined this player, or has none. */
  joined(id: number | null): void;
  /** The server has changed the walker, and perhaps its look. */
  overruled(look: Look | undefined): void;
}

const MOVE_INTERVAL_MS = 50;
const MOST_UNANSWERED = 4;

/** Reports a walker's moves as those of a player, and takes over what the server makes of them. */
export class Driver {
  playerId: number | null = null;
  private teleports = 0;
  /** Rises whenever the moves under way stop counting. */
  private epoch = 0;
  private unanswered = 0;
  private stance = { look: [0, 0] as Look, sneaking: false };
  private sent = "";
  private timer = 0;

  constructor(
    private readonly rpc: Rpc,
    private readonly walker: Walker,
    private readonly listener: DriverListener,
  ) {
    const onOwn = <T>(method: string, handle: (params: T) => void) =>
      rpc.notifications.on(method, (params) => (params as PlayerView).id === this.playerId && handle(params as T));
    onOwn<PlayerView>("player.changed", (player) => this.adopt(player));
    onOwn("player.removed", () => this.forget());
    onOwn<{ teleports: number; pos?: Vec3; velocity?: Vec3; look?: Look }>("player.moved", (moved) => {
      this.epoch++;
      this.teleports = moved.teleports;
      walker.pos = moved.pos ?? walker.pos;
      walker.velocity = moved.velocity ?? walker.velocity;
      listener.overruled(moved.look);
    });
  }

  /** Joins the caller's player and puts it where the walker stands. A caller who may not do that walks unseen. */
  async join(): Promise<void> {
    const epoch = ++this.epoch;
    try {
      const { id } = await this.rpc.call<PlayerView>("player.join");
      const player = await this.rpc.call<PlayerView>("player.update", { id, pos: this.walker.pos });
      if (epoch === this.epoch) {
        this.playerId = id;
        this.teleports = player.teleports;
        this.adopt(player);
        this.listener.joined(id);
      }
    } catch {
      // A viewer is refused, and a lost connection joins again when it is back.
    }
  }

  leave(): void {
    this.forget();
    this.rpc.call("player.leave").catch(() => {});
  }

  /** The socket has no player any more. */
  forget(): void {
    this.epoch++;
    this.sent = "";
    this.walker.flight = this.walker.noclip = false;
    if (this.playerId !== null) {
      this.playerId = null;
      this.listener.joined(null);
    }
  }

  /** Sends the walker's state soon, if it has changed. */
  report(look: Look, sneaking: boolean): void {
    this.stance = { look, sneaking };
    if (this.timer === 0) {
      this.send();
    }
  }

  private send(): void {
    this.timer = 0;
    const move = { pos: this.walker.pos, velocity: this.walker.velocity, ...this.stance, teleports: this.teleports };
    const text = JSON.stringify(move);
    if (this.playerId === null || text === this.sent) {
      return;
    }
    this.timer = window.setTimeout(() => this.send(), MOVE_INTERVAL_MS);
    if (this.unanswered < MOST_UNANSWERED) {
      const { epoch } = this;
      this.sent = text;
      this.unanswered++;
      this.rpc
        .call<PlayerMoved>("player.move", move)
        .then(({ pos, corrected, teleports }) => {
          if (corrected && epoch === this.epoch) {
            this.epoch++;
            this.teleports = teleports;
            this.walker.pos = pos;
            this.listener.overruled(undefined);
          }
        })
        // The next move says all that a refused one did.
        .catch(() => {})
        .finally(() => this.unanswered--);
    }
  }

  private adopt({ size, flight, noclip }: PlayerView): void {
    Object.assign(this.walker, { size, flight, noclip });
    this.listener.overruled(undefined);
  }
}
