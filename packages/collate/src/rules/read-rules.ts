import { bundledSource, type Category, memoize, type RulesContext } from "@loc/core";
import { unpackTable } from "../bundled/unpack-table.ts";
import type { CollateData } from "../data.ts";
import { isModest, isSound } from "./check-table.ts";

/** An order in a definition. Users store these, so every later release reads them alike. */
interface Rules {
  /** A bundled locale, without its codeset. It always means glibc 2.36's table in UTF-8. */
  readonly base?: string;
  /** A packed table, which is a difference from the base if there is one. Without it, the base is unchanged. */
  readonly columns?: string;
  /** The `checksum` of both, which finds damage without the cost of unpacking. */
  readonly check?: number;
}

const DAMAGED = "the rules of LC_COLLATE are damaged. Compile its source again";

function checksum(text: string): number {
  let sum = 0;
  for (let i = 0; i < text.length; i++) sum = (Math.imul(sum, 65599) + text.charCodeAt(i)) >>> 0;
  return sum;
}

/** Many locales have one order. They share its data, and so all that is derived from that. */
const recent = /* @__PURE__ */ memoize((): { columns?: string; data?: CollateData } => ({}), 16);

function unpackChecked(columns: string, base: CollateData | undefined): CollateData | undefined {
  try {
    const table = isModest(columns, base) ? unpackTable(columns, base) : undefined;
    return table && isSound(table) ? table : undefined;
  } catch {
    return undefined;
  }
}

/** Checks a definition's order, and gives what builds its table. Only then must its base be loaded. */
export function readRules(
  category: Category<CollateData>,
  rules: unknown,
  { codeset, fail }: RulesContext,
): () => CollateData {
  const { base, columns, check, ...others } = Object(rules) as Rules;
  const texts = [base, columns].filter((text) => text !== undefined);
  const isShaped =
    texts.length && texts.every((text) => text && typeof text === "string") && !Object.keys(others).length;
  if (!isShaped || check !== checksum(`${base} ${columns}`)) fail(DAMAGED);
  const locale = base
    ? (bundledSource.find(`${base}.utf8`) ?? bundledSource.find(base) ?? fail(DAMAGED))
    : undefined;

  function build(): CollateData {
    const entry = locale?.read(category as unknown as Category) as { values: CollateData } | undefined;
    const table =
      (columns === undefined ? entry?.values : unpackChecked(columns, entry?.values)) ?? fail(DAMAGED);
    return codeset === "UTF-8" ? table : { ...table, undefinedPerByte: false };
  }
  return () => {
    const slot = recent(`${codeset} ${base} ${check}`);
    if (!slot.data || slot.columns !== columns) Object.assign(slot, { data: build(), columns });
    return slot.data!;
  };
}
