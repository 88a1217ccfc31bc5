import { ctype } from "../category.ts";
import type { PackedCtype } from "./packed-ctype.ts";
import { unpackCtype } from "./unpack-ctype.ts";

/** Gives a table to the bundled locales that have these slots. It is unpacked at its first use. */
export function provide(slots: readonly number[], table: PackedCtype): void {
  ctype.provide(({ slot }) => (slots.includes(slot) ? unpackCtype(table) : undefined));
}
