import type { Catalog } from "../catalog/catalog.ts";
import type { Oid } from "../catalog/client.ts";
import { DEFAULT_COLLATION } from "../catalog/collations.ts";
import { type Node, numbers } from "../catalog/node-tree.ts";
import { comparisonUses, isPlain, PLAIN_EXTENSIONS, rangeUses } from "./comparisons.ts";
import { type Role, roleOf } from "./function-roles.ts";
import { operandOf } from "./operands.ts";
import { type Use, usesOf, wordUses } from "./use.ts";

/** A call of a function, or of an operator's. */
export interface Call {
  readonly function: Oid | undefined;
  readonly collation: Oid | undefined;
  readonly args: readonly (Node | undefined)[];
  readonly result?: Oid | undefined;
}

/** What one step of an expression depends on. */
export interface Effect {
  readonly uses: readonly Use[];
  /** Whether its result may have characters that its input lacks. */
  readonly decodes?: boolean;
}

/** In a regular expression: a class such as `[[:alpha:]]` or `\w`, or options, which can turn case off. */
const LOCALE_SYNTAX = /\[[:=.]|\\[a-zA-Z]|\(\?[a-z]|\*\*\*/;

/** Whether a pattern is a constant such as `^[A-Z]+$`, whose ranges go by code point. */
function isLocaleFree(pattern: Node | undefined): boolean {
  if (pattern?.tag !== "CONST") return false;
  const bytes = numbers(pattern, "constvalue").map((byte) => String.fromCharCode(Number(byte)));
  return !LOCALE_SYNTAX.test(bytes.join(""));
}

function roleUses(catalog: Catalog, role: Role, { collation, args, result }: Call): Use[] {
  const types = args.map((arg) => operandOf(arg).type);
  switch (role) {
    case "none":
    case "decodes":
      return [];
    case "equality":
    case "order":
      return [
        ...types.flatMap((type) => comparisonUses(catalog, { type, collation }, role)),
        ...(role === "order" ? rangeUses(catalog, result) : []),
      ];
    case "case":
      // lower() and upper() also give a range's bounds.
      return ["r", "m"].includes(catalog.types.get(types[0] ?? "")?.kind ?? "")
        ? []
        : usesOf(collation, "case");
    case "regex":
      // substring() also takes positions, and with three texts it takes a pattern of SIMILAR TO.
      if (isPlain(catalog, types[1]) || (args.length === 2 && isLocaleFree(args[1]))) return [];
      return usesOf(collation, "case", "classes");
    case "case and classes":
      return usesOf(collation, "case", "classes");
    case "words":
      return wordUses(catalog);
  }
}

/** What a call depends on, apart from its arguments. */
export function callEffect(catalog: Catalog, call: Call): Effect {
  const { origin = null, name = "that is new" } = catalog.functions.get(call.function ?? "") ?? {};
  const role = roleOf(origin, name);
  if (role) {
    // citext lowers case as the database does, whatever its collation.
    const folding = origin === "citext" && role !== "none" ? usesOf(DEFAULT_COLLATION, "case") : [];
    return { uses: [...roleUses(catalog, role, call), ...folding], decodes: role === "decodes" };
  }
  // Thousands of functions take only numbers, dates and the like. A few of them give text, as chr() does.
  const isKnown = origin === "core" || PLAIN_EXTENSIONS.has(origin);
  if (isKnown && call.args.every((arg) => isPlain(catalog, operandOf(arg).type)))
    return { uses: [], decodes: call.result !== undefined && !isPlain(catalog, call.result) };
  return { uses: [{ opaque: `the function ${name}` }] };
}
