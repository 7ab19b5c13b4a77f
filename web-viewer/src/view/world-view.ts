import type { World } from "../api/client";
import type { Assets } from "../assets/load";
import { DAMAGED_CELL, isVisible, type Model, type ModelTable } from "../assets/models";
import { Controls } from "../camera/controls";
import { FIRST_VIEW_RADIUS, firstView } from "../camera/first-view";
import { type CameraMode, focusOf, forwardOf, orbiting, type Pose } from "../camera/pose";
import { MeshPool } from "../mesh/pool";
import { MeshScheduler } from "../mesh/scheduler";
import { FrameLoop } from "../render/frame-loop";
import type { WorldRenderer } from "../render/renderer";
import { firstCell, type Hit } from "../world/raycast";
import { clamp, type Vec3, type ViewArea, WORLD_LIMIT } from "../world/space";
import { LiveWorld, type LiveWorldListener } from "./live-world";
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
}

export interface WorldViewListener {
  status(status: ViewStatus): void;
  moved(pose: Pose): void;
  disconnected(): void;
}

const AIM_RANGE = 1024;
const MOTION_FRAME_MS = 33;
const STATUS_DELAY_MS = 100;

/** One open world on a canvas: it joins the camera, the stream, the meshers and the renderer. */
export class WorldView implements LiveWorldListener {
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
    canvas: HTMLCanvasElement,
    private readonly renderer: WorldRenderer,
    pose: Pose | null,
    private settings: Settings,
    private readonly listener: WorldViewListener,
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

  /** Keeps the picture as it is. An orbit then turns around the block in the middle. */
  setMode(mode: CameraMode): void {
    const distance = Math.max(2, this.aim()?.distance ?? this.pose.distance);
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

  disconnected(): void {
    this.listener.disconnected();
  }

  private steer(pose: Pose): void {
    this.placing = false;
    // From further out, an orbit would show only a speck of land.
    const furthest = 40 * this.settings.radius;
    const tooFar = pose.mode === "orbit" && pose.distance > furthest && pose.distance > this.pose.distance;
    this.pose = tooFar ? orbiting(focusOf(pose), pose.yaw, pose.pitch, Math.max(furthest, this.pose.distance)) : pose;
    this.live.follow(this.wantedView());
    this.listener.moved(this.pose);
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
    const hit = this.aim();
    this.listener.status({
      state: problem ? "interrupted" : settled ? "live" : "loading",
      problem,
      progress: Math.max(0, held - scheduler.waitingColumns / 2) / total,
      revision: live.revision,
      pose: this.pose,
      aim: hit && { pos: hit.pos, block: this.nameAt(hit.pos) },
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

  /** A camera in a liquid looks through it. */
  private aim(): Hit | null {
    const around = this.modelAt(...(this.pose.eye.map(Math.floor) as Vec3));
    return firstCell(this.pose.eye, forwardOf(this.pose), AIM_RANGE, (x, y, z) => {
      const model = this.modelAt(x, y, z);
      return model !== undefined && isVisible(model) && !(model.liquid && around?.liquid);
    });
  }

  private nameAt(pos: Vec3): string {
    const cell = this.live.store.cell(...pos);
    const block = this.table?.blockOf(cell);
    if (cell === DAMAGED_CELL || !block) {
      return "damaged section";
    }
    return block.placeholder ? `${block.name} (its pack is missing)` : block.name;
  }

  private isCube(x: number, y: number, z: number): boolean {
    return this.modelAt(x, y, z)?.cube !== undefined;
  }

  private modelAt(x: number, y: number, z: number): Model | undefined {
    return this.table?.modelOf(this.live.store.cell(x, y, z));
  }
}
