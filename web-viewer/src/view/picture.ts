import type { Assets } from "../assets/load";
import { MeshPool } from "../mesh/pool";
import { MeshScheduler } from "../mesh/scheduler";
import type { SlabPlace } from "../mesh/slab";
import type { SlabMesh } from "../mesh/vertices";
import { FrameLoop } from "../render/frame-loop";
import { NamedAssets } from "../render/named-assets";
import type { WorldRenderer } from "../render/renderer";
import { FarLayer } from "../stream/far-layer";
import type { Box } from "../world/box";
import { smoothLight } from "../world/light";
import type { Vec3 } from "../world/space";
import type { CameraRig } from "./camera-rig";
import { DayClock } from "./day-clock";
import type { LiveWorld } from "./live-world";
import type { Settings } from "./settings";

export type Selection = { pos: Vec3 } | { entity: number } | { box: Box } | null;

const MOTION_FRAME_MS = 33;
/** How far the far layer reaches, in cells, and in how many steps the sun crosses a day. */
const LAVISH = { farReach: 832, daySteps: 2880 };
const MODEST = { farReach: 576, daySteps: 96 };

/** Keeps the canvas showing a live world from a camera, and draws only when something has changed. */
export class Picture {
  /** What keeps the picture from being drawn, in words for the user; else empty. */
  problem = "";
  private readonly loop = new FrameLoop((elapsed) => this.draw(elapsed));
  private readonly pool = new MeshPool(() => this.setProblem("The meshing worker failed. Reload the page."));
  private readonly scheduler: MeshScheduler;
  private readonly far: FarLayer;
  private readonly clock: DayClock;
  private readonly effort: typeof LAVISH;
  private selection: Selection = null;
  private undrawn = true;
  private drawnDayTime = 0;

  constructor(
    canvas: HTMLCanvasElement,
    private readonly renderer: WorldRenderer,
    private readonly live: LiveWorld,
    private readonly rig: CameraRig,
    private settings: Settings,
    private readonly changed: () => void,
    signal: AbortSignal,
  ) {
    this.effort = renderer.software ? MODEST : LAVISH;
    this.scheduler = new MeshScheduler(live.store, (jobs) => this.pool.mesh(jobs), {
      put: (place, mesh) => this.put(place, mesh),
      changed: () => {
        renderer.shadows.invalidate();
        this.onArrival();
      },
    });
    this.far = new FarLayer(live, renderer.far, () => this.onArrival());
    this.clock = new DayClock(live, () => this.pulse());

    const resizes = new ResizeObserver(() => this.loop.redraw());
    resizes.observe(canvas);
    const pulse = window.setInterval(() => this.pulse(), MOTION_FRAME_MS);
    canvas.addEventListener("webglcontextlost", () => this.onContextLost(), { signal });
    canvas.addEventListener("webglcontextrestored", () => this.onContextRestored(), { signal });
    signal.addEventListener("abort", () => {
      resizes.disconnect();
      clearInterval(pulse);
      this.far.close();
      this.loop.stop();
      this.pool.dispose();
      renderer.dispose();
    });
  }

  /** Whether all that has arrived is on the screen. */
  get settled(): boolean {
    return (
      this.live.shapes !== undefined &&
      this.scheduler.idle &&
      this.far.idle &&
      this.renderer.figures.idle &&
      !this.undrawn
    );
  }

  get waitingColumns(): number {
    return this.scheduler.waitingColumns;
  }

  get dayTime(): number {
    return this.settings.dayTime ?? this.clock.now(this.effort.daySteps);
  }

  configure(settings: Settings): void {
    const remesh = settings.dense !== this.settings.dense;
    this.settings = settings;
    if (remesh) {
      this.remesh();
    }
    this.follow();
  }

  select(selection: Selection): void {
    this.selection = selection;
    this.invalidate();
  }

  /** Takes on the live world's view. */
  follow(): void {
    const { view, complete, shapes } = this.live;
    this.scheduler.follow(view, complete);
    if (shapes) {
      this.far.follow(view.cx, view.cz, this.farReach);
    }
  }

  connected(): void {
    this.far.refresh();
  }

  assetsOutdated(): void {
    this.scheduler.pause();
  }

  assetsLoaded(assets: Assets): void {
    const { renderer } = this;
    // The old meshes name the old atlas's tiles.
    renderer.terrain.clear();
    renderer.materials.setAssets(assets);
    renderer.figures.setAssets(new NamedAssets(assets.folder, () => this.onArrival()));
    this.far.refresh();
    this.remesh();
  }

  /** Draws at the next chance. */
  invalidate(): void {
    this.undrawn = true;
    this.loop.redraw();
  }

  /** Draws as soon as the machine can afford it. */
  animate(): void {
    this.loop.redrawLazily();
  }

  private get farReach(): number {
    return this.settings.far ? this.effort.farReach : 0;
  }

  private pulse(): void {
    if (this.settings.motion || this.dayTime !== this.drawnDayTime) {
      this.animate();
    }
  }

  private put(place: SlabPlace, mesh: SlabMesh): void {
    const { terrain, halos, materials } = this.renderer;
    const column = this.live.store.column(place.cx, place.cz);
    terrain.put(place, mesh);
    halos.put(place, mesh.lamps);
    if (column) {
      materials.columns.put(column);
    } else {
      materials.columns.remove(place.cx, place.cz);
    }
  }

  private remesh(): void {
    if (this.live.shapes) {
      this.pool.configure(this.live.shapes.table.baked, this.settings.dense);
      this.scheduler.remeshAll();
    }
  }

  private onArrival(): void {
    this.undrawn = true;
    if (this.live.complete && this.scheduler.waitingColumns === 0 && this.far.idle) {
      this.loop.redraw();
    } else {
      this.loop.redrawLazily();
    }
    this.changed();
  }

  private onContextLost(): void {
    this.renderer.terrain.clear();
    this.setProblem("The browser took the graphics context away. If it does not return, reload the page.");
  }

  private onContextRestored(): void {
    this.renderer.terrain.clear();
    this.renderer.shadows.invalidate();
    this.remesh();
    this.setProblem("");
  }

  private setProblem(problem: string): void {
    this.problem = problem;
    this.changed();
  }

  private selectedBoxes(): Box[] {
    const { selection, live } = this;
    if (selection && "box" in selection) {
      return [selection.box];
    }
    if (selection && "entity" in selection) {
      const entity = live.entities.entities.get(selection.entity);
      return entity ? [entity.body.box] : [];
    }
    return (selection && live.shapes?.hitboxes(selection.pos)) ?? [];
  }

  private draw(elapsed: number): void {
    const { live, rig, settings, dayTime } = this;
    rig.advance(elapsed);
    if (live.entities.advance(performance.now())) {
      this.animate();
    }
    this.renderer.draw({
      pose: rig.pose,
      radius: live.view.radius,
      farReach: this.farReach,
      shadows: settings.shadows,
      submerged: rig.pose.mode !== "map" && (live.modelAt(rig.pose.eye)?.liquid ?? false),
      seconds: settings.motion ? performance.now() / 1000 : null,
      dayTime,
      entities: live.entities.visible(rig.playerId),
      lightAt: (point) => smoothLight(live.store, point),
      selection: this.selectedBoxes(),
    });
    if (this.undrawn || dayTime !== this.drawnDayTime) {
      this.undrawn = false;
      this.drawnDayTime = dayTime;
      this.changed();
    }
  }
}
