import type { FieldType, FieldValue } from "../api/blocks";

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const WHOLE = /^[+-]?\d+$/;

/** A field as its editor shows it. One that was never written is zero, or empty. */
export function formatField({ type, length }: FieldType, value: FieldValue | undefined): string {
  return [value ?? (type === "char" ? "" : Array(length).fill(0))].flat().join(", ");
}

/** What is no exact number stays text, for the server to read or to refuse in its own words. */
export function parseField({ type, length }: FieldType, text: string): FieldValue {
  if (type === "char") {
    return text;
  }
  if (length === 1) {
    return parseNumber(text.trim());
  }
  return text
    .split(/[\s,]+/)
    .filter(Boolean)
    .map(parseNumber);
}

function parseNumber(text: string): number | string {
  const number = Number(text);
  const exact = WHOLE.test(text) ? Number.isSafeInteger(number) : DECIMAL.test(text) && Number.isFinite(number);
  return exact ? number : text;
}

export function describeField({ type, length }: FieldType): string {
  if (type === "char") {
    return `Text of up to ${length} bytes`;
  }
  return length === 1 ? type : `Up to ${length} of ${type}, with commas`;
}
