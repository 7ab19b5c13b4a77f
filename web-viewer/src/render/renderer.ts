import { BufferAttribute, BufferGeometry, Mesh, PerspectiveCamera, Scene, Vector3, WebGLRenderer } from "three";
import { focusOf, type Pose } from "../camera/pose";
import { Materials } from "./materials";
import { Outline } from "./outline";
import { Shadows } from "./shadows";
import { CASTS_NO_SHADOW, Terrain } from "./terrain";

const FIELD_OF_VIEW = 60;
const MAX_PIXEL_RATIO = 2;
/** The shaders' noise repeats over this many cells, and over this many seconds. */
const NOISE_PERIOD = 8192;
const TIME_PERIOD = 32_768;

export interface Shot {
  pose: Pose;
  /** The radius of the view, in columns. */
  radius: number;
  shadows: boolean;
  submerged: boolean;
  seconds: number;
}

/** Draws the sky and the terrain on a canvas, when asked to. */
export class WorldRenderer {
  readonly materials = new Materials();
  readonly terrain = new Terrain(this.materials);
  readonly selection = new Outline(0xffd54a, 0.3);
  readonly shadows: Shadows;
  /** Whether WebGL runs on the processor, where every frame is costly. */
  readonly software: boolean;
  private readonly renderer: WebGLRenderer;
  private readonly scene = new Scene();
  private readonly camera = new PerspectiveCamera(FIELD_OF_VIEW, 1, 0.1, 4096);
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
    this.camera.layers.enable(CASTS_NO_SHADOW);
    this.camera.rotation.order = "YXZ";
    this.scene.matrixAutoUpdate = false;
    this.scene.add(this.terrain.group, this.sky, this.selection.group);
  }

  draw({ pose, radius, shadows, submerged, seconds }: Shot): void {
    const { camera } = this;
    const { uniforms } = this.materials;
    const [x, , z] = pose.eye;
    const focus = new Vector3(...focusOf(pose));
    this.fitCanvas();
    camera.position.set(...pose.eye);
    camera.rotation.set(pose.pitch, pose.yaw, 0);
    uniforms.time.value = seconds % TIME_PERIOD;
    uniforms.submerged.value = Number(submerged);
    uniforms.fogCenter.value.set(focus.x - x, focus.z - z);
    // The focus may lie anywhere in the view's middle column, so the land is sure to reach only this far.
    uniforms.fogRadius.value = 16 * radius - 8;
    uniforms.noiseOrigin.value.set(x % NOISE_PERIOD, z % NOISE_PERIOD);
    this.terrain.sortFor(pose.eye);
    this.shadows.update(this.scene, focus, shadows ? 16 * radius : 0, camera.position);
    this.renderer.render(this.scene, camera);
  }

  dispose(): void {
    this.terrain.clear();
    this.sky.geometry.dispose();
    this.selection.dispose();
    this.shadows.dispose();
    this.materials.dispose();
    this.renderer.dispose();
    // Browsers allow a page only a few contexts, and free them late.
    this.renderer.forceContextLoss();
  }

  private fitCanvas(): void {
    const { canvas, camera } = this;
    const ratio = Math.min(devicePixelRatio, MAX_PIXEL_RATIO);
    const width = Math.max(1, Math.round(canvas.clientWidth * ratio));
    const height = Math.max(1, Math.round(canvas.clientHeight * ratio));
    if (width !== canvas.width || height !== canvas.height) {
      this.renderer.setSize(width, height, false);
    }
    camera.aspect = width / height;
    // An upright phone would otherwise show a narrow strip.
    camera.fov = camera.aspect < 1 ? FIELD_OF_VIEW * 1.3 : FIELD_OF_VIEW;
    camera.updateProjectionMatrix();
  }
}

function screenTriangle(): BufferGeometry {
  const corners = Float32Array.of(-1, -1, 0, 3, -1, 0, -1, 3, 0);
  return new BufferGeometry().setAttribute("position", new BufferAttribute(corners, 3));
}
