import type { World } from "../api/client";
import type { Assets } from "../assets/load";
import { WorldSound } from "../audio/world-sound";
import { type Gesture, watchGestures } from "../camera/gestures";
import { rayThrough } from "../camera/lens";
import { type CameraMode, earsOf, focusOf, type Pose } from "../camera/pose";
import type { WorldRenderer } from "../render/renderer";
import { pick, type Target } from "../world/pick";
import { clamp, type Vec3, type ViewArea, WORLD_LIMIT } from "../world/space";
import { CameraRig } from "./camera-rig";
import { Emitter } from "./emitter";
import { LiveWorld, type LiveWorldListener } from "./live-world";
import { Picture, type Selection } from "./picture";
import type { Settings } from "./settings";
import type { WorldEvents, WorldHandle } from "./world-handle";

/** It reaches from the map's viewpoint to below the deepest world. */
const AIM_RANGE = 2200;
const STATUS_DELAY_MS = 100;
/** Undo keeps track of its own rollbacks, and undoing a move of items would restore only the chest's half of it. */
const NOT_UNDONE = new Set(["history.rollback", "player.moveItems"]);

/** One open world on a canvas: it joins the camera, the stream, the picture and the sound. */
export class WorldView implements LiveWorldListener, WorldHandle {
  readonly events = new Emitter<WorldEvents>();
  private readonly live: LiveWorld;
  private readonly rig: CameraRig;
  private readonly picture: Picture;
  private readonly sound: WorldSound;
  private statusTimer = 0;

  constructor(
    world: World,
    private readonly canvas: HTMLCanvasElement,
    renderer: WorldRenderer,
    pose: Pose | null,
    private settings: Settings,
    private readonly signal: AbortSignal,
  ) {
    this.live = new LiveWorld(world.name, this.viewAround(pose ? focusOf(pose) : world.spawn), this);
    this.rig = new CameraRig(
      canvas,
      world.spawn,
      pose,
      this.live,
      {
        moved: () => this.onMove(),
        wake: () => this.picture.animate(),
        joined: (player) => this.events.emit("player", player),
        // From further out, an orbit would show only a speck of land.
        furthest: () => (this.settings.far ? Number.POSITIVE_INFINITY : 40 * this.settings.radius),
      },
      signal,
    );
    this.picture = new Picture(canvas, renderer, this.live, this.rig, settings, () => this.reportSoon(), signal);
    this.sound = new WorldSound(this.live, settings.volumes, () => this.reportSoon(), signal);
    this.sound.listenFrom(earsOf(this.rig.pose));
    watchGestures(canvas, (gesture, event) => this.onGesture(gesture, event), signal);
    signal.addEventListener("abort", () => {
      clearTimeout(this.statusTimer);
      this.live.close();
    });
  }

  get notifications(): WorldHandle["notifications"] {
    return this.live.notifications;
  }

  get playerId(): number | null {
    return this.rig.playerId;
  }

  get assetHash(): string {
    return this.live.assetHash;
  }

  get focus(): Vec3 {
    return focusOf(this.rig.pose);
  }

  async call<T>(method: string, params?: object): Promise<T> {
    const reply = await this.live.call<T>(method, params);
    const { revision, changed, dryRun } = (reply ?? {}) as { revision?: number; changed?: number; dryRun?: boolean };
    if (revision !== undefined && changed && !dryRun) {
      this.events.emit("wrote", undefined);
      if (!NOT_UNDONE.has(method)) {
        this.events.emit("edited", { revision });
      }
    }
    return reply;
  }

  overlay(make: Parameters<WorldHandle["overlay"]>[0]): void {
    const { store, shapes } = this.live;
    if (!this.signal.aborted) {
      store.overlay(make && shapes ? make(shapes) : []);
      this.reportSoon();
    }
  }

  target(): Target | null {
    return this.targetAt(0, 0);
  }

  select(selection: Selection): void {
    this.picture.select(selection);
  }

  allowSound(): void {
    this.sound.allow();
  }

  setMode(mode: CameraMode): void {
    this.rig.setMode(mode, this.target());
  }

  goToSpawn(): void {
    this.rig.goToSpawn();
  }

  configure(settings: Settings): void {
    this.settings = settings;
    this.sound.setVolumes(settings.volumes);
    this.picture.configure(settings);
    this.onMove();
  }

  assetsOutdated(): void {
    this.picture.assetsOutdated();
  }

  assetsLoaded(assets: Assets): void {
    this.picture.assetsLoaded(assets);
  }

  changed(): void {
    this.picture.follow();
    this.rig.landChanged();
    this.reportSoon();
  }

  entitiesChanged(): void {
    this.picture.animate();
  }

  connected(again: boolean): void {
    this.rig.connected();
    this.picture.connected();
    this.events.emit("connected", { again });
  }

  disconnected(): void {
    this.rig.disconnected();
    this.sound.silence();
    this.events.emit("disconnected", undefined);
  }

  private onMove(): void {
    const { pose } = this.rig;
    this.live.follow(this.viewAround(focusOf(pose)));
    this.sound.listenFrom(earsOf(pose));
    this.events.emit("moved", pose);
    this.picture.invalidate();
  }

  private onGesture(gesture: Gesture, event: PointerEvent): void {
    const { canvas } = this;
    if (!this.rig.capturesClick(event)) {
      const target =
        document.pointerLockElement === canvas
          ? this.target()
          : this.targetAt((2 * event.offsetX) / canvas.clientWidth - 1, 1 - (2 * event.offsetY) / canvas.clientHeight);
      this.events.emit("pick", { gesture, touch: event.pointerType === "touch", shift: event.shiftKey, target });
    }
  }

  private viewAround(point: Vec3): ViewArea {
    const [x, , z] = point.map((part) => clamp(part, -WORLD_LIMIT, WORLD_LIMIT));
    return { cx: Math.floor(x / 16), cz: Math.floor(z / 16), radius: this.settings.radius };
  }

  private reportSoon(): void {
    if (this.statusTimer === 0 && !this.signal.aborted) {
      this.statusTimer = window.setTimeout(() => this.report(), STATUS_DELAY_MS);
    }
  }

  private report(): void {
    this.statusTimer = 0;
    const { live, picture } = this;
    const problem = this.problem();
    const { held, total } = live.count(live.view);
    const hit = this.target();
    this.events.emit("status", {
      state: problem ? "interrupted" : live.complete && picture.settled ? "live" : "loading",
      problem,
      progress: Math.max(0, held - picture.waitingColumns / 2) / total,
      revision: live.revision,
      pose: this.rig.pose,
      aim:
        hit?.kind === "block"
          ? { pos: hit.pos, block: hit.placeholder ? `${hit.block} (its pack is missing)` : hit.block }
          : null,
      dayTime: picture.dayTime,
      soundBlocked: this.sound.blocked,
    });
  }

  private problem(): string {
    const { connectionProblem, assetProblem } = this.live;
    if (connectionProblem !== undefined) {
      return `No live connection. Trying again… ${connectionProblem}`;
    }
    if (assetProblem !== undefined) {
      return `The world's models and textures did not load. Trying again… ${assetProblem}`;
    }
    return this.picture.problem;
  }

  private targetAt(x: number, y: number): Target | null {
    const { canvas, live } = this;
    const ray = rayThrough(this.rig.pose, canvas.clientWidth / Math.max(1, canvas.clientHeight), x, y);
    const bodies = live.entities.visible(this.playerId).map((entity) => entity.body);
    return live.shapes ? pick(ray, AIM_RANGE, live.shapes, bodies) : null;
  }
}
