import type { Gesture } from "../camera/gestures";
import type { CameraMode, Pose } from "../camera/pose";
import type { Box } from "../world/box";
import type { Target } from "../world/pick";
import type { Shapes } from "../world/shapes";
import type { Vec3 } from "../world/space";
import type { PlacedSection } from "../world/store";
import type { Emitter } from "./emitter";
import type { Settings } from "./settings";

export interface ViewStatus {
  /** "live" once the picture shows all that the server has sent, and the server all of the view. */
  state: "loading" | "live" | "interrupted";
  /** What interrupted it, in words for the user. */
  problem: string;
  /** From 0 to 1. */
  progress: number;
  revision: number;
  pose: Pose;
  /** The first block on the line of sight. */
  aim: { pos: Vec3; block: string } | null;
  /** The time of day that is drawn: 0 is midnight, and 0.5 noon. */
  dayTime: number;
  /** Whether the browser holds sound back until the user acts. */
  soundBlocked: boolean;
}

/** A click, a tap or a long press on the canvas. */
export interface Pick {
  gesture: Gesture;
  touch: boolean;
  shift: boolean;
  /** What lies under the pointer, or under the crosshair while the pointer is locked. */
  target: Target | null;
}

export interface WorldEvents {
  status: ViewStatus;
  /** The socket has opened. With `again`, it replaces a lost one, whose subscriptions are gone. */
  connected: { again: boolean };
  disconnected: undefined;
  moved: Pose;
  pick: Pick;
  /** A call of this page has changed cells. */
  wrote: undefined;
  /** The user has made a change that Ctrl+Z is to undo. */
  edited: { revision: number };
  /** The id of the player that the socket has joined for walking, or null once it has none. */
  player: number | null;
}

/** What the panels of a world's page may ask of its view. Listeners last as long as the page. */
export interface WorldHandle {
  readonly events: Emitter<WorldEvents>;
  /** The server's JSON-RPC notifications, by method. */
  readonly notifications: Emitter<Record<string, unknown>>;
  /** Null unless a builder walks. */
  readonly playerId: number | null;
  /** The hash in the addresses of the world's assets; empty until the stream has named it. */
  readonly assetHash: string;
  /** The point that the view is loaded around. */
  readonly focus: Vec3;
  /** A JSON-RPC call. It fails with an `ApiError`, whose status is 0 while there is no connection. */
  call<T>(method: string, params?: object): Promise<T>;
  /** What lies in the middle of the picture. */
  target(): Target | null;
  /** Outlines a box, or a block or an entity, which it follows as it changes. */
  select(selection: { pos: Vec3 } | { entity: number } | { box: Box } | null): void;
  /** Draws the sections that `make` gives in place of the live ones, until it is called with null. */
  overlay(make: ((shapes: Shapes) => PlacedSection[]) | null): void;
  setMode(mode: CameraMode): void;
  goToSpawn(): void;
  configure(settings: Settings): void;
  /** Lets sound play. A browser allows that only while it handles a click or a key. */
  allowSound(): void;
}
