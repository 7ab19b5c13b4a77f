import { BoxGeometry, EdgesGeometry, Group, LineBasicMaterial, LineSegments } from "three";
import type { Box } from "../world/box";
import { CASTS_NO_SHADOW } from "./terrain";

/** Keeps the lines from flickering in the faces that they frame. */
const MARGIN = 0.012;

/** Lines around some boxes. Where something is in front of them they show faintly. */
export class Outline {
  readonly group = new Group();
  private readonly geometry = new EdgesGeometry(new BoxGeometry());
  private readonly materials: LineBasicMaterial[];

  constructor(color: number, hiddenOpacity: number) {
    this.materials = [
      new LineBasicMaterial({ color, transparent: true }),
      new LineBasicMaterial({ color, transparent: true, opacity: hiddenOpacity, depthTest: false }),
    ];
    this.group.renderOrder = 1;
  }

  show(boxes: Box[]): void {
    this.group.clear();
    for (const [x0, y0, z0, x1, y1, z1] of boxes) {
      for (const material of this.materials) {
        const lines = new LineSegments(this.geometry, material);
        lines.position.set((x0 + x1) / 2, (y0 + y1) / 2, (z0 + z1) / 2);
        lines.scale.set(x1 - x0 + MARGIN, y1 - y0 + MARGIN, z1 - z0 + MARGIN);
        lines.layers.set(CASTS_NO_SHADOW);
        this.group.add(lines);
      }
    }
  }

  dispose(): void {
    this.geometry.dispose();
    for (const material of this.materials) {
      material.dispose();
    }
  }
}
