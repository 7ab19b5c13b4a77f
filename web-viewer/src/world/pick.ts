import { DAMAGED_CELL } from "../assets/models";
import type { Ray } from "../camera/lens";
import { type Box, entryOf } from "./box";
import { firstCell } from "./raycast";
import type { Shapes } from "./shapes";
import { along, type Vec3 } from "./space";

interface Contact {
  point: Vec3;
  /** Out of the face that was met. */
  normal: Vec3;
  distance: number;
}

export interface BlockTarget extends Contact {
  kind: "block";
  /** The cell that was met; a new block would go to `pos + normal`. */
  pos: Vec3;
  /** Differs from `pos` for a segment of an extended block. */
  origin: Vec3;
  block: string;
  placeholder: boolean;
  state: number;
}

export interface EntityTarget extends Contact {
  kind: "entity";
  entity: number;
  type: string;
}

export type Target = BlockTarget | EntityTarget;

export interface Body {
  id: number;
  type: string;
  box: Box;
}

/** The nearest hitbox of a selectable block, or of one of the bodies, along a ray. */
export function pick(ray: Ray, range: number, shapes: Shapes, bodies: Body[]): Target | null {
  let nearest: Target | null = pickBlock(ray, range, shapes);
  for (const { id, type, box } of bodies) {
    const contact = contactWith(ray, box);
    if (contact && contact.distance < (nearest?.distance ?? range)) {
      nearest = { kind: "entity", entity: id, type, ...contact };
    }
  }
  return nearest;
}

function pickBlock(ray: Ray, range: number, shapes: Shapes): BlockTarget | null {
  let found: BlockTarget | null = null;
  firstCell(ray.start, ray.direction, range, (...pos) => {
    const cell = shapes.store.cell(...pos);
    const block = shapes.table.blockOf(cell);
    if (cell >>> 16 === 0 || shapes.table.bodyOf(cell)?.selectable === false) {
      return false;
    }
    const [contact] = shapes
      .hitboxes(pos)
      .flatMap((box) => contactWith(ray, box) ?? [])
      .sort((a, b) => a.distance - b.distance);
    if (contact) {
      // An extended block may be met in another of its cells than the one that the ray came through.
      const inside = along(contact.point, contact.normal, -1e-4).map(Math.floor) as Vec3;
      found = {
        kind: "block",
        pos: block?.extended && shapes.store.cell(...inside) >>> 16 === cell >>> 16 ? inside : pos,
        origin: shapes.originOf(pos),
        block: cell === DAMAGED_CELL || !block ? "damaged section" : block.name,
        placeholder: block?.placeholder ?? false,
        state: cell & 0xffff,
        ...contact,
      };
    }
    return found !== null;
  });
  return found;
}

function contactWith(ray: Ray, box: Box): Contact | null {
  const entry = entryOf(ray, box);
  return entry && { ...entry, point: along(ray.start, ray.direction, entry.distance) };
}
