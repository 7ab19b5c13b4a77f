import { CanvasTexture, Sprite, SpriteMaterial, SRGBColorSpace } from "three";
import { CASTS_NO_SHADOW } from "./terrain";

const FONT = "600 32px system-ui, sans-serif";
const HEIGHT_PIXELS = 48;
const WIDEST_PIXELS = 640;

/** A player's name, to float above its body. It faces the camera. */
export class NameTag {
  readonly sprite: Sprite;
  private readonly aspect: number;

  constructor(readonly name: string) {
    const canvas = document.createElement("canvas");
    const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
    pen.font = FONT;
    canvas.width = Math.min(WIDEST_PIXELS, Math.ceil(pen.measureText(name).width)) + HEIGHT_PIXELS / 2;
    canvas.height = HEIGHT_PIXELS;
    pen.fillStyle = "#10141cb0";
    pen.roundRect(0, 0, canvas.width, canvas.height, HEIGHT_PIXELS / 4);
    pen.fill();
    Object.assign(pen, { font: FONT, fillStyle: "#fff", textAlign: "center", textBaseline: "middle" });
    pen.fillText(name, canvas.width / 2, canvas.height / 2 + 1, WIDEST_PIXELS);
    const map = new CanvasTexture(canvas);
    map.colorSpace = SRGBColorSpace;
    this.aspect = canvas.width / canvas.height;
    this.sprite = new Sprite(new SpriteMaterial({ map, depthWrite: false }));
    this.sprite.center.set(0.5, 0);
    this.sprite.layers.set(CASTS_NO_SHADOW);
  }

  /** In cells. */
  setHeight(height: number): void {
    this.sprite.scale.set(height * this.aspect, height, 1);
  }

  dispose(): void {
    this.sprite.removeFromParent();
    this.sprite.material.map?.dispose();
    this.sprite.material.dispose();
  }
}
