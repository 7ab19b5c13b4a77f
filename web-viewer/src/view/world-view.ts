import type { World } from "../api/client";
import type { Assets } from "../assets/load";
import type { Model, ModelTable } from "../assets/models";
import { Controls } from "../camera/controls";
import { FIRST_VIEW_RADIUS, firstView } from "../camera/first-view";
import { watchGestures } from "../camera/gestures";
import { rayThrough } from "../camera/lens";
import { type CameraMode, focusOf, orbiting, type Pose } from "../camera/pose";
import { MeshPool } from "../mesh/pool";
import { MeshScheduler } from "../mesh/scheduler";
import { FrameLoop } from "../render/frame-loop";
import type { WorldRenderer } from "../render/renderer";
import { pick, type Target } from "../world/pick";
import { Shapes } from "../world/shapes";
import { clamp, type Vec3, type ViewArea, WORLD_LIMIT } from "../world/space";
import { Emitter } from "./emitter";
import { LiveWorld, type LiveWorldListener } from "./live-world";
import type { Settings } from "./settings";
import type { WorldEvents, WorldHandle } from "./world-handle";

const AIM_RANGE = 1024;
const MOTION_FRAME_MS = 33;
const STATUS_DELAY_MS = 100;

/** One open world on a canvas: it joins the camera, the stream, the meshers and the renderer. */
export class WorldView implements LiveWorldListener, WorldHandle {
  readonly events = new Emitter<WorldEvents>();
  readonly playerId = null;
  private selection: Parameters<WorldHandle["select"]>[0] = null;
  private readonly live: LiveWorld;
  private readonly pool: MeshPool;
  private readonly scheduler: MeshScheduler;
  private readonly controls: Controls;
  private readonly loop = new FrameLoop((elapsed) => this.draw(elapsed));
  private pose: Pose;
  /** Whether the camera is still ours to place, once the land around the spawn point is known. */
  private placing: boolean;
  private table: ModelTable | undefined;
  private graphicsProblem: string | undefined;
  private undrawn = true;
  private seconds = 0;
  private statusTimer = 0;

  constructor(
    private readonly world: World,
    private readonly canvas: HTMLCanvasElement,
    private readonly renderer: WorldRenderer,
    pose: Pose | null,
    private settings: Settings,
    private readonly signal: AbortSignal,
  ) {
    this.placing = pose === null;
    this.pose = pose ?? firstView(world.spawn, () => false);
    this.live = new LiveWorld(world.name, this.wantedView(), this);
    this.pool = new MeshPool(() => this.setGraphicsProblem("The meshing worker failed. Reload the page."));
    this.scheduler = new MeshScheduler(this.live.store, (jobs) => this.pool.mesh(jobs), {
      put: (place, mesh) => renderer.terrain.put(place, mesh),
      changed: () => this.onMeshes(),
    });
    this.controls = new Controls(canvas, (step) => this.steer(step(this.pose)), signal);
    watchGestures(
      canvas,
      (gesture, { offsetX, offsetY, pointerType, shiftKey }) => {
        const target = this.targetAt((2 * offsetX) / canvas.clientWidth - 1, 1 - (2 * offsetY) / canvas.clientHeight);
        this.events.emit("pick", { gesture, touch: pointerType === "touch", shift: shiftKey, target });
      },
      signal,
    );

    const resizes = new ResizeObserver(() => this.loop.redraw());
    resizes.observe(canvas);
    const motion = window.setInterval(() => this.settings.motion && this.loop.redrawLazily(), MOTION_FRAME_MS);
    canvas.addEventListener("webglcontextlost", () => this.onContextLost(), { signal });
    canvas.addEventListener("webglcontextrestored", () => this.onContextRestored(), { signal });
    signal.addEventListener("abort", () => {
      resizes.disconnect();
      clearInterval(motion);
      clearTimeout(this.statusTimer);
      this.loop.stop();
      this.live.close();
      this.pool.dispose();
      renderer.dispose();
    });
  }

  get notifications(): WorldHandle["notifications"] {
    return this.live.notifications;
  }

  get assetHash(): string {
    return this.live.assetHash;
  }

  call<T>(method: string, params?: object): Promise<T> {
    return this.live.call(method, params);
  }

  target(): Target | null {
    return this.targetAt(0, 0);
  }

  select(selection: WorldView["selection"]): void {
    this.selection = selection;
    this.invalidate();
  }

  allowSound(): void {}

  /** Keeps the picture as it is. An orbit then turns around the block in the middle. */
  setMode(mode: CameraMode): void {
    const distance = Math.max(2, this.target()?.distance ?? this.pose.distance);
    this.steer({ ...this.pose, mode, distance });
  }

  goToSpawn(): void {
    this.steer(firstView(this.world.spawn, () => false));
    this.placing = true;
    this.changed();
  }

  configure(settings: Settings): void {
    const remesh = settings.dense !== this.settings.dense;
    this.settings = settings;
    if (remesh) {
      this.remesh();
    }
    this.live.follow(this.wantedView());
    this.events.emit("moved", this.pose);
    this.invalidate();
  }

  assetsOutdated(): void {
    this.table = undefined;
    this.scheduler.pause();
  }

  assetsLoaded(assets: Assets): void {
    // The old meshes name the old atlas's tiles.
    this.renderer.terrain.clear();
    this.renderer.materials.setAssets(assets);
    this.table = assets.table;
    this.remesh();
  }

  changed(): void {
    this.scheduler.follow(this.live.view, this.live.complete);
    if (this.placing && this.table && this.knowsSpawn()) {
      this.steer(firstView(this.world.spawn, (x, y, z) => this.isCube(x, y, z)));
    }
    if (this.statusTimer === 0) {
      this.statusTimer = window.setTimeout(() => this.report(), STATUS_DELAY_MS);
    }
  }

  connected(again: boolean): void {
    this.events.emit("connected", { again });
  }

  disconnected(): void {
    this.events.emit("disconnected", undefined);
  }

  private steer(pose: Pose): void {
    this.placing = false;
    // From further out, an orbit would show only a speck of land.
    const furthest = 40 * this.settings.radius;
    const tooFar = pose.mode === "orbit" && pose.distance > furthest && pose.distance > this.pose.distance;
    this.pose = tooFar ? orbiting(focusOf(pose), pose.yaw, pose.pitch, Math.max(furthest, this.pose.distance)) : pose;
    this.live.follow(this.wantedView());
    this.events.emit("moved", this.pose);
    this.invalidate();
  }

  private wantedView(): ViewArea {
    const [x, , z] = focusOf(this.pose).map((part) => clamp(part, -WORLD_LIMIT, WORLD_LIMIT));
    return { cx: Math.floor(x / 16), cz: Math.floor(z / 16), radius: this.settings.radius };
  }

  private knowsSpawn(): boolean {
    const [x, , z] = this.world.spawn;
    const { held, total } = this.live.count({ cx: x >> 4, cz: z >> 4, radius: FIRST_VIEW_RADIUS });
    return held === total || this.live.complete;
  }

  private remesh(): void {
    if (this.table) {
      this.pool.configure(this.table.baked, this.settings.dense);
      this.scheduler.remeshAll();
    }
  }

  private onMeshes(): void {
    this.renderer.shadows.invalidate();
    this.undrawn = true;
    if (this.live.complete && this.scheduler.waitingColumns === 0) {
      this.loop.redraw();
    } else {
      this.loop.redrawLazily();
    }
    this.changed();
  }

  private onContextLost(): void {
    this.renderer.terrain.clear();
    this.setGraphicsProblem("The browser took the graphics context away. If it does not return, reload the page.");
  }

  private onContextRestored(): void {
    this.renderer.terrain.clear();
    this.renderer.shadows.invalidate();
    this.remesh();
    this.setGraphicsProblem(undefined);
  }

  private setGraphicsProblem(problem: string | undefined): void {
    this.graphicsProblem = problem;
    this.report();
  }

  private invalidate(): void {
    this.undrawn = true;
    this.loop.redraw();
  }

  private draw(elapsed: number): void {
    this.controls.advance(elapsed);
    const { pose, settings } = this;
    if (settings.motion) {
      this.seconds = performance.now() / 1000;
    }
    const submerged = this.modelAt(...(pose.eye.map(Math.floor) as Vec3))?.liquid ?? false;
    const { radius } = this.live.view;
    const { selection, table } = this;
    this.renderer.selection.show(
      table && selection && "pos" in selection ? new Shapes(this.live.store, table).hitboxes(selection.pos) : [],
    );
    this.renderer.draw({ pose, radius, shadows: settings.shadows, submerged, seconds: this.seconds });
    if (this.undrawn) {
      this.undrawn = false;
      this.report();
    }
  }

  private report(): void {
    clearTimeout(this.statusTimer);
    this.statusTimer = 0;
    if (this.signal.aborted) {
      return;
    }
    const { live, scheduler } = this;
    const problem = this.problem();
    const settled = live.complete && this.table !== undefined && scheduler.idle && !this.undrawn;
    const { held, total } = live.count(live.view);
    const hit = this.target();
    this.events.emit("status", {
      state: problem ? "interrupted" : settled ? "live" : "loading",
      problem,
      progress: Math.max(0, held - scheduler.waitingColumns / 2) / total,
      revision: live.revision,
      pose: this.pose,
      aim:
        hit?.kind === "block"
          ? { pos: hit.pos, block: hit.placeholder ? `${hit.block} (its pack is missing)` : hit.block }
          : null,
      dayTime: this.settings.dayTime ?? 0.5,
      soundBlocked: false,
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
    return this.graphicsProblem ?? "";
  }

  private targetAt(x: number, y: number): Target | null {
    const ray = rayThrough(this.pose, this.canvas.clientWidth / Math.max(1, this.canvas.clientHeight), x, y);
    return this.table ? pick(ray, AIM_RANGE, new Shapes(this.live.store, this.table), []) : null;
  }

  private isCube(x: number, y: number, z: number): boolean {
    return this.modelAt(x, y, z)?.cube !== undefined;
  }

  private modelAt(x: number, y: number, z: number): Model | undefined {
    return this.table?.modelOf(this.live.store.cell(x, y, z));
  }
}
