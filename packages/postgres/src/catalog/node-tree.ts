// Reads `pg_node_tree`, the form in which the catalog keeps expressions and queries: `{VAR :varno 1 :varattno 2}`.
// Unlike SQL text, it names each call's function and collation by id, so nothing has to be resolved again.

/** A token, a list, a node, or `<>` for nothing. */
export type Value = string | readonly Value[] | Node | null;

/** A node, such as `FUNCEXPR`. */
export interface Node {
  readonly tag: string;
  /** A field that has several values, as a constant's bytes are, holds a list. */
  readonly fields: ReadonlyMap<string, Value>;
}

const TOKEN = /[(){}]|(?:\\[^]|[^ \n\t(){}\\])+/g;

/** Today's names of the nodes that had others before PostgreSQL 15 or 16. */
const RENAMED = new Map([
  ["ARRAY", "ARRAYEXPR"],
  ["CASE", "CASEEXPR"],
  ["COALESCE", "COALESCEEXPR"],
  ["COLLATE", "COLLATEEXPR"],
  ["MINMAX", "MINMAXEXPR"],
  ["ROW", "ROWEXPR"],
  ["ROWCOMPARE", "ROWCOMPAREEXPR"],
  ["RTE", "RANGETBLENTRY"],
  ["WHEN", "CASEWHEN"],
]);

/** Parses a tree. */
export function parseTree(text: string): Value {
  const tokens = text.match(TOKEN) ?? [];
  let at = 0;

  function readList(): Value[] {
    const items: Value[] = [];
    while (tokens[at] !== ")") items.push(readValue());
    at++;
    return items;
  }

  function readNode(): Node {
    const tag = tokens[at++]!;
    const fields = new Map<string, Value>();
    while (tokens[at] !== "}") {
      const name = tokens[at++];
      // The first value is taken whatever it looks like, since a user's alias may begin with a colon too.
      const values = [readValue()];
      while (tokens[at] !== "}" && !tokens[at]?.startsWith(":")) values.push(readValue());
      fields.set(name!.slice(1), values.length > 1 ? values : values[0]!);
    }
    at++;
    return { tag: RENAMED.get(tag) ?? tag, fields };
  }

  function readValue(): Value {
    const token = tokens[at++];
    if (token === undefined) throw new Error("An expression in PostgreSQL's catalog ends too soon.");
    if (token === "(") return readList();
    if (token === "{") return readNode();
    return token === "<>" ? null : token;
  }

  return readValue();
}

/** The nodes that a value is or lists. */
export function nodesIn(value: Value | undefined): Node[] {
  if (!value || typeof value === "string") return [];
  return "tag" in value ? [value] : value.flatMap(nodesIn);
}

/** The nodes in a field. */
export function children(node: Node, field: string): Node[] {
  return nodesIn(node.fields.get(field));
}

/** The token in the first of these fields that the node has. */
export function token(node: Node, ...fields: readonly string[]): string | undefined {
  return fields.map((field) => node.fields.get(field)).find((value) => typeof value === "string");
}

/** The numbers in a field that lists them, as `(o 664 97)` and `4 [ 1 0 0 0 ]` do after their first token. */
export function numbers(node: Node, field: string): string[] {
  const list = node.fields.get(field);
  return Array.isArray(list) ? list.slice(1).filter((item: string) => /^-?\d+$/.test(item)) : [];
}
