import {
  BufferAttribute,
  BufferGeometry,
  Mesh,
  OrthographicCamera,
  PerspectiveCamera,
  Scene,
  Vector3,
  WebGLRenderer,
} from "three";
import { fieldOfView, MAP_ALTITUDE, spreadOf, viewpointOf } from "../camera/lens";
import { focusOf, type Pose } from "../camera/pose";
import type { Box } from "../world/box";
import type { Entity } from "../world/entities";
import { along, type Vec3 } from "../world/space";
import { daylightAt } from "./daylight";
import { FarTerrain } from "./far-terrain";
import { Figures } from "./figures";
import { Halos } from "./halos";
import { Materials } from "./materials";
import { Outline } from "./outline";
import { Shadows } from "./shadows";
import { CASTS_NO_SHADOW, Terrain } from "./terrain";

const MAX_PIXEL_RATIO = 2;
/** The shaders' noise repeats over this many cells, and over this many seconds. */
const NOISE_PERIOD = 8192;
const TIME_PERIOD = 32_768;

export interface Shot {
  pose: Pose;
  /** The radius of the view, in columns. */
  radius: number;
  /** How far the far layer reaches, in cells. */
  farReach: number;
  shadows: boolean;
  submerged: boolean;
  /** The clock of water, wind and clouds; null while they are to stand still. */
  seconds: number | null;
  dayTime: number;
  entities: Entity[];
  lightAt(point: Vec3): number[];
  selection: Box[];
}

/** Draws the sky, the land and the entities on a canvas, when asked to. */
export class WorldRenderer {
  readonly materials = new Materials();
  readonly terrain = new Terrain(this.materials);
  readonly far = new FarTerrain(this.materials);
  readonly halos = new Halos(this.materials);
  readonly figures = new Figures(this.materials);
  private readonly selection = new Outline(0xffd54a, 0.3);
  readonly shadows: Shadows;
  /** Whether WebGL runs on the processor, where every frame is costly. */
  readonly software: boolean;
  private readonly renderer: WebGLRenderer;
  private readonly scene = new Scene();
  private readonly lens = new PerspectiveCamera(60, 1, 0.1, 4096);
  private readonly mapLens = new OrthographicCamera(-1, 1, 1, -1, 0, 4 * MAP_ALTITUDE);
  private dayTime = Number.NaN;
  private readonly sky = new Mesh(screenTriangle(), this.materials.sky);

  /** Gives null if the browser has no WebGL 2. */
  static create(canvas: HTMLCanvasElement): WorldRenderer | null {
    const context = canvas.getContext("webgl2", { alpha: false, antialias: true, powerPreference: "high-performance" });
    return context && new WorldRenderer(canvas, context);
  }

  private constructor(
    private readonly canvas: HTMLCanvasElement,
    context: WebGL2RenderingContext,
  ) {
    this.renderer = new WebGLRenderer({ canvas, context });
    this.shadows = new Shadows(this.renderer, this.materials);
    const info = context.getExtension("WEBGL_debug_renderer_info");
    this.software = /swiftshader|llvmpipe|basic render/i.test(
      info ? context.getParameter(info.UNMASKED_RENDERER_WEBGL) : "",
    );
    this.sky.frustumCulled = false;
    this.sky.layers.set(CASTS_NO_SHADOW);
    // After the opaque land, so that only the pixels that show it are shaded.
    this.sky.renderOrder = 1;
    for (const camera of [this.lens, this.mapLens]) {
      camera.layers.enable(CASTS_NO_SHADOW);
      camera.rotation.order = "YXZ";
    }
    this.scene.matrixAutoUpdate = false;
    this.scene.add(
      this.terrain.group,
      this.far.group,
      this.halos.group,
      this.figures.group,
      this.sky,
      this.selection.group,
    );
  }

  draw(shot: Shot): void {
    const { pose } = shot;
    const eye = viewpointOf(pose);
    const camera = this.cameraFor(pose, this.fitCanvas());
    camera.position.set(...eye);
    camera.rotation.set(pose.pitch, pose.yaw, 0);
    this.setUniforms(shot, eye);
    this.terrain.sortFor(eye);
    this.selection.show(shot.selection);
    this.figures.show(shot.entities, shot.lightAt, (point) =>
      pose.mode === "map" ? pose.distance : Math.hypot(...along(point, eye, -1)),
    );
    this.shadows.update(
      this.scene,
      new Vector3(...focusOf(pose)),
      shot.shadows ? 16 * shot.radius : 0,
      camera.position,
    );
    this.renderer.render(this.scene, camera);
  }

  dispose(): void {
    this.terrain.clear();
    this.sky.geometry.dispose();
    this.selection.dispose();
    this.far.dispose();
    this.figures.dispose();
    this.shadows.dispose();
    this.materials.dispose();
    this.renderer.dispose();
    // Browsers allow a page only a few contexts, and free them late.
    this.renderer.forceContextLoss();
  }

  private setUniforms({ pose, radius, farReach, submerged, seconds, dayTime }: Shot, [x, y, z]: Vec3): void {
    const { uniforms } = this.materials;
    const focus = focusOf(pose);
    if (dayTime !== this.dayTime) {
      this.dayTime = dayTime;
      this.materials.setDaylight(daylightAt(dayTime));
      this.shadows.invalidate();
    }
    this.halos.group.visible = uniforms.night.value > 0;
    uniforms.time.value = (seconds ?? 0) % TIME_PERIOD;
    uniforms.wind.value = Number(seconds !== null);
    uniforms.submerged.value = Number(submerged);
    uniforms.overhead.value = Number(pose.mode === "map");
    uniforms.fogCenter.value.set(focus[0] - x, focus[2] - z);
    // The focus may lie anywhere in the view's middle column, so the land is sure to reach only this far.
    uniforms.farRadius.value = farReach - 16;
    uniforms.fogRadius.value = this.far.hasLand ? farReach - 16 : 16 * radius - 8;
    uniforms.eyeHeight.value = y;
    uniforms.noiseOrigin.value.set(x % NOISE_PERIOD, z % NOISE_PERIOD);
  }

  private cameraFor(pose: Pose, aspect: number): PerspectiveCamera | OrthographicCamera {
    const top = spreadOf(pose, aspect) * pose.distance;
    const camera =
      pose.mode === "map"
        ? Object.assign(this.mapLens, { top, bottom: -top, right: top * aspect, left: -top * aspect })
        : Object.assign(this.lens, { aspect, fov: fieldOfView(pose, aspect) });
    camera.updateProjectionMatrix();
    return camera;
  }

  /** Gives the picture's width over its height. */
  private fitCanvas(): number {
    const { canvas } = this;
    const ratio = Math.min(devicePixelRatio, MAX_PIXEL_RATIO);
    const width = Math.max(1, Math.round(canvas.clientWidth * ratio));
    const height = Math.max(1, Math.round(canvas.clientHeight * ratio));
    if (width !== canvas.width || height !== canvas.height) {
      this.renderer.setSize(width, height, false);
    }
    return width / height;
  }
}

function screenTriangle(): BufferGeometry {
  const corners = Float32Array.of(-1, -1, 0, 3, -1, 0, -1, 3, 0);
  return new BufferGeometry().setAttribute("position", new BufferAttribute(corners, 3));
}
