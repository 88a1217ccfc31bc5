import type { NumberStyle } from "../number-style.ts";
import type { Flags } from "./parse-format.ts";

/** A conversion with its `*` arguments filled in, ready for a value. */
export interface Field {
  readonly flags: Flags;
  readonly width: number;
  /** Negative if there is none. */
  readonly precision: number;
  readonly length: string;
  readonly letter: string;
}

/** Prints one kind of value. It gives `undefined` for a value of another kind. */
export type Printer = (value: unknown, field: Field, style: NumberStyle) => string | undefined;

/** The number of code points, which is what widths count. */
export function countCodePoints(text: string): number {
  return text.replace(/[\u{10000}-\u{10FFFF}]/gu, " ").length;
}

/** Pads a field to its width: with spaces on one side, or with zeros between the prefix and the body. */
export function padField(prefix: string, body: string, { width, flags }: Field, zeros = false): string {
  const missing = width && width - prefix.length - countCodePoints(body);
  if (missing <= 0) return prefix + body;
  if (flags.left) return prefix + body + " ".repeat(missing);
  return zeros ? prefix + "0".repeat(missing) + body : " ".repeat(missing) + prefix + body;
}
