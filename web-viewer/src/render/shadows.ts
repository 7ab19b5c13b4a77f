import {
  DepthTexture,
  LessEqualCompare,
  LinearFilter,
  Matrix4,
  OrthographicCamera,
  RedFormat,
  type Scene,
  Vector3,
  type WebGLRenderer,
  WebGLRenderTarget,
} from "three";
import type { Materials } from "./materials";

const TEXELS_IN_A_CELL = 12;
const LARGEST_MAP = 4096;
const DEPTH = 1024;
/** The map is centred on a multiple of this many cells, so that it is seldom drawn again as the camera moves. */
const SNAP = 16;
const TO_TEXTURE = new Matrix4().makeTranslation(0.5, 0.5, 0.5).scale(new Vector3(0.5, 0.5, 0.5));

/** The sun's shadow map. It is drawn again only when the land changes or the view moves on. */
export class Shadows {
  private readonly camera = new OrthographicCamera();
  private readonly centre = new Vector3();
  private target = depthTarget(1);
  private reach = 0;
  private stale = true;

  constructor(
    private readonly renderer: WebGLRenderer,
    private readonly materials: Materials,
  ) {}

  invalidate(): void {
    this.stale = true;
  }

  /** Covers the land within `radius` cells of `focus`. A radius of 0 turns shadows off. */
  update(scene: Scene, focus: Vector3, radius: number, eye: Vector3): void {
    const { uniforms } = this.materials;
    const reach = radius > 0 ? radius + SNAP : 0;
    const centre = focus.clone().divideScalar(SNAP).round().multiplyScalar(SNAP);
    if (this.stale || reach !== this.reach || !centre.equals(this.centre)) {
      this.stale = false;
      this.reach = reach;
      this.centre.copy(centre);
      this.draw(scene);
    }
    uniforms.shadowMap.value = this.target.depthTexture;
    uniforms.shadowTexel.value = (2 * reach) / this.target.width;
    uniforms.shadowMatrix.value
      .copy(TO_TEXTURE)
      .multiply(this.camera.projectionMatrix)
      .multiply(this.camera.matrixWorldInverse)
      .multiply(new Matrix4().makeTranslation(eye));
  }

  dispose(): void {
    this.target.dispose();
  }

  private draw(scene: Scene): void {
    const { renderer, reach } = this;
    const size = Math.max(1, Math.min(LARGEST_MAP, renderer.capabilities.maxTextureSize, 2 * reach * TEXELS_IN_A_CELL));
    if (size !== this.target.width) {
      this.target.dispose();
      this.target = depthTarget(size);
    }
    renderer.setRenderTarget(this.target);
    if (reach > 0) {
      this.aim((2 * reach) / size);
      scene.overrideMaterial = this.materials.shadow;
      renderer.render(scene, this.camera);
      scene.overrideMaterial = null;
    }
    renderer.setRenderTarget(null);
  }

  /** The camera moves by whole texels, so that the edges of shadows do not crawl. */
  private aim(texel: number): void {
    const { camera, reach } = this;
    camera.left = camera.bottom = -reach;
    camera.right = camera.top = reach;
    camera.near = -DEPTH;
    camera.far = DEPTH;
    camera.updateProjectionMatrix();
    camera.position.copy(this.materials.uniforms.sunDirection.value);
    camera.lookAt(0, 0, 0);
    camera.position.copy(this.centre).applyQuaternion(camera.quaternion.clone().invert());
    camera.position.divideScalar(texel).round().multiplyScalar(texel).applyQuaternion(camera.quaternion);
    camera.updateMatrixWorld();
  }
}

function depthTarget(size: number): WebGLRenderTarget {
  const depthTexture = new DepthTexture(size, size);
  depthTexture.compareFunction = LessEqualCompare;
  depthTexture.magFilter = depthTexture.minFilter = LinearFilter;
  return new WebGLRenderTarget(size, size, { format: RedFormat, depthTexture });
}
