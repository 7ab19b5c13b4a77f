import type { FieldView } from "./types";

export type { BlockTypeView as BlockType, BlockView as Cell, FieldValue, InstanceView as Instance } from "./types";

export type FieldType = Pick<FieldView, "type" | "length">;
