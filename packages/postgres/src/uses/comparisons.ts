// What comparing two values depends on, by their type and by an index's operator class.
import type { Catalog, Type } from "../catalog/catalog.ts";
import type { Oid } from "../catalog/client.ts";
import { DEFAULT_COLLATION } from "../catalog/collations.ts";
import { type Operand, type Use, usesOf, wordUses } from "./use.ts";

/** Whether values are put in order, or only told apart. */
export type Comparison = "order" | "equality";

/** Extensions whose own types hold numbers or bytes, and that add no comparison of text. */
export const PLAIN_EXTENSIONS: ReadonlySet<string | null> = new Set(
  "bloom btree_gin btree_gist cube earthdistance hstore intarray isn postgis seg uuid-ossp vector".split(" "),
);

/** The operator classes that compare text by its bytes, whatever its collation. */
const BYTEWISE_CLASSES = new Set([
  "btree text_pattern_ops",
  "btree varchar_pattern_ops",
  "btree bpchar_pattern_ops",
  "btree record_image_ops",
  "spgist text_ops",
  "gin jsonb_ops",
  "gin jsonb_path_ops",
]);

/** The classes that only tell values apart. citext's `pattern_ops` does order them, but by their lower case's bytes. */
const EQUALITY_CLASSES = /^(hash |bloom |brin \w+_bloom_ops$|btree citext_pattern_ops$)/;

function textUses(catalog: Catalog, collation: Oid | undefined, comparison: Comparison): Use[] {
  // A deterministic collation calls only equal bytes equal.
  const isBytewise = comparison === "equality" && catalog.collations.get(collation ?? "")?.isDeterministic;
  return isBytewise ? [] : usesOf(collation, "order");
}

function baseTypeUses(
  catalog: Catalog,
  type: Type,
  collation: Oid | undefined,
  comparison: Comparison,
): Use[] {
  if (type.origin === "citext")
    return [...usesOf(DEFAULT_COLLATION, "case"), ...textUses(catalog, collation, comparison)];
  if (type.origin !== "core" && !PLAIN_EXTENSIONS.has(type.origin))
    return [{ opaque: `the type ${type.sql}` }];
  if (type.name === "jsonb") return textUses(catalog, DEFAULT_COLLATION, comparison);
  return type.isCollatable ? textUses(catalog, collation, comparison) : [];
}

/** What a type's own comparison depends on. */
export function comparisonUses(catalog: Catalog, operand: Operand, comparison: Comparison): Use[] {
  const type = catalog.types.get(operand.type ?? "");
  if (!type || type.kind === "p") return [{ opaque: "a comparison of values whose type is not declared" }];
  if (type.hasUsersOrder) return [{ opaque: `the operator class of ${type.sql}` }];
  if (type.range) {
    const bound = { type: type.inner!, collation: type.range.collation };
    return operatorClassUses(catalog, type.range.operatorClass, bound, comparison);
  }
  if (type.inner) return comparisonUses(catalog, { ...operand, type: type.inner }, comparison);
  if (type.kind === "e") return [];
  if (type.kind === "b") return baseTypeUses(catalog, type, operand.collation, comparison);
  const members = catalog.relations.get(type.relation)?.columns;
  if (!members) return [{ opaque: `the type ${type.sql}` }];
  return members.flatMap((member) => comparisonUses(catalog, member, comparison));
}

/** What an operator class depends on. `"equality"` says that no order of its values is kept. */
export function operatorClassUses(catalog: Catalog, oid: Oid, key: Operand, comparison: Comparison): Use[] {
  const operatorClass = catalog.operatorClasses.get(oid);
  if (!operatorClass) return [{ opaque: "a new operator class" }];
  const { origin, method, name, type } = operatorClass;
  if (origin === "pg_trgm") return wordUses(catalog);
  if (origin !== "core" && origin !== "citext" && !PLAIN_EXTENSIONS.has(origin))
    return [{ opaque: `the operator class ${name}` }];
  if (origin === "core" && BYTEWISE_CLASSES.has(`${method} ${name}`)) return [];
  // A class for one type compares as that type does, even on a column of another, as text_ops does on citext.
  const operand = catalog.types.get(type)?.kind === "p" ? key : { ...key, type };
  return comparisonUses(
    catalog,
    operand,
    EQUALITY_CLASSES.test(`${method} ${name}`) ? "equality" : comparison,
  );
}

/** Whether a type is known to hold no text that a locale could apply to. */
export function isPlain(catalog: Catalog, type: Oid | undefined): boolean {
  return !comparisonUses(catalog, { type, collation: DEFAULT_COLLATION }, "order").length;
}

/** A type and all the types that its values hold. */
export function typesWithin(catalog: Catalog, oid: Oid | undefined): Type[] {
  const type = catalog.types.get(oid ?? "");
  if (!type) return [];
  const members = catalog.relations.get(type.relation)?.columns.map((column) => column.type) ?? [];
  return [type, ...(type.inner ? [type.inner] : members).flatMap((inner) => typesWithin(catalog, inner))];
}

/** What a value's validity depends on: a range's lower bound may not come after its upper one. */
export function rangeUses(catalog: Catalog, oid: Oid | undefined): Use[] {
  return typesWithin(catalog, oid)
    .filter((type) => type.range)
    .flatMap((type) => comparisonUses(catalog, { type: type.oid, collation: undefined }, "order"));
}
