// What an expression or a query depends on. A kind of node that is in neither table below is not understood.
import type { Catalog } from "../catalog/catalog.ts";
import type { Oid } from "../catalog/client.ts";
import { children, type Node, nodesIn, numbers, parseTree, token } from "../catalog/node-tree.ts";
import { callEffect, type Effect } from "./calls.ts";
import {
  type Comparison,
  comparisonUses,
  isPlain,
  PLAIN_EXTENSIONS,
  rangeUses,
  typesWithin,
} from "./comparisons.ts";
import { operandOf } from "./operands.ts";
import { type Use, wordUses } from "./use.ts";

/** What expressions depend on. */
export interface Analysis {
  readonly uses: readonly Use[];
  /** Whether they can make characters that neither their columns nor their constants hold. */
  readonly decodes: boolean;
  /** The numbers of the columns that they read. */
  readonly columns: ReadonlySet<number>;
  /** The relations that they read. */
  readonly relations: ReadonlySet<Oid>;
}

/** In place of a column's number. */
export const WHOLE_ROW = 0;

const JSON_TYPE: Oid = "114";

/** The nodes that only hold or pass on values. */
const INERT = new Set(
  `VAR CONST PARAM RELABELTYPE COLLATEEXPR BOOLEXPR NULLTEST BOOLEANTEST CASEEXPR CASEWHEN CASETESTEXPR COALESCEEXPR
  ARRAYEXPR ROWEXPR FIELDSELECT SUBSCRIPTINGREF ARRAYCOERCEEXPR CONVERTROWTYPEEXPR COERCETODOMAINVALUE
  NAMEDARGEXPR SQLVALUEFUNCTION RANGETBLENTRY RTEPERMISSIONINFO RANGETBLREF RANGETBLFUNCTION ALIAS FROMEXPR JOINEXPR
  TARGETENTRY COMMONTABLEEXPR SUBLINK GROUPINGSET GROUPINGFUNC WINDOWCLAUSE SORTGROUPCLAUSE`.split(/\s+/),
);

type Rule = (catalog: Catalog, node: Node) => Effect[];

const functionOf = (catalog: Catalog, operator: Oid | undefined): Oid | undefined =>
  catalog.operators.get(operator ?? "")?.function;

const call: Rule = (catalog, node) => [
  callEffect(catalog, {
    function: token(node, "funcid", "aggfnoid", "winfnoid") ?? functionOf(catalog, token(node, "opno")),
    collation: token(node, "inputcollid"),
    args: [...children(node, "aggdirectargs"), ...children(node, "args")],
    result: operandOf(node).type,
  }),
];

/** What `ORDER BY`, `GROUP BY` and the like depend on. Their clauses name an operator, and one of the targets. */
function clauseEffects(catalog: Catalog, clauses: Node[], targets: Node[], comparison: Comparison): Effect[] {
  return clauses.map((clause) => {
    const target = targets.find(
      (entry) => token(entry, "ressortgroupref") === token(clause, "tleSortGroupRef"),
    );
    const operator = token(clause, comparison === "order" ? "sortop" : "eqop");
    const { collation } = operandOf(target);
    return callEffect(catalog, { function: functionOf(catalog, operator), collation, args: [target] });
  });
}

const query: Rule = (catalog, node) => {
  const windows = children(node, "windowClause");
  const sorted = [...children(node, "sortClause"), ...windows.flatMap((one) => children(one, "orderClause"))];
  const grouped = [
    ...children(node, "groupClause"),
    ...children(node, "distinctClause"),
    ...windows.flatMap((one) => children(one, "partitionClause")),
  ];
  const targets = children(node, "targetList");
  return [
    ...clauseEffects(catalog, sorted, targets, "order"),
    ...clauseEffects(catalog, grouped, targets, "equality"),
  ];
};

const aggregate: Rule = (catalog, node) => {
  const targets = children(node, "args");
  // DISTINCT sorts an aggregate's input, which shows in the result of string_agg(), but not of count().
  const isCount = catalog.functions.get(token(node, "aggfnoid") ?? "")?.name === "count";
  return [
    ...call(catalog, node),
    ...clauseEffects(catalog, children(node, "aggorder"), targets, "order"),
    ...clauseEffects(catalog, children(node, "aggdistinct"), targets, isCount ? "equality" : "order"),
  ];
};

const rowComparison: Rule = (catalog, node) =>
  numbers(node, "opnos").map((operator, i) =>
    callEffect(catalog, {
      function: functionOf(catalog, operator),
      collation: numbers(node, "inputcollids")[i],
      args: [children(node, "largs")[i], children(node, "rargs")[i]],
    }),
  );

const setOperation: Rule = (catalog, node) =>
  // UNION ALL has no clauses, since it compares nothing.
  children(node, "groupClauses").map((_, i) => {
    const column = { type: numbers(node, "colTypes")[i], collation: numbers(node, "colCollations")[i] };
    return { uses: comparisonUses(catalog, column, "equality") };
  });

/** Making a value of a type runs the checks of the domains in it, whose constants no scan looks at. */
const domainChecks: Rule = (catalog, node) => {
  const trees = typesWithin(catalog, operandOf(node).type).flatMap(({ checks }) => checks ?? []);
  const { uses } = analyze(catalog, parseTrees(...trees));
  return [{ uses, decodes: uses.length > 0 }];
};

/** A cast that prints a value and reads it as another type. */
const castThroughText: Rule = (catalog, node) => {
  const [source, result] = [children(node, "arg")[0], node].map((value) => operandOf(value).type);
  const strangers = [source, result]
    .flatMap((type) => typesWithin(catalog, type))
    .filter(({ kind, inner }) => kind === "b" && !inner)
    .filter(({ origin }) => origin !== "core" && origin !== "citext" && !PLAIN_EXTENSIONS.has(origin));
  const made = typesWithin(catalog, result);
  const uses = [
    ...strangers.map(({ sql }) => ({ opaque: `the type ${sql}` })),
    ...rangeUses(catalog, result),
    ...(made.some(({ name }) => name === "tsvector" || name === "tsquery") ? wordUses(catalog) : []),
  ];
  // Reading jsonb, alone or inside another type, resolves its escapes.
  const decodes = !isPlain(catalog, result) && made.some(({ isCollatable }) => !isCollatable);
  return [{ uses, decodes }, ...domainChecks(catalog, node)];
};

const RULES = new Map<string, Rule>([
  ["FUNCEXPR", call],
  ["OPEXPR", call],
  ["DISTINCTEXPR", call],
  ["NULLIFEXPR", call],
  ["SCALARARRAYOPEXPR", call],
  ["WINDOWFUNC", call],
  ["AGGREF", aggregate],
  ["ROWCOMPAREEXPR", rowComparison],
  ["MINMAXEXPR", (catalog, node) => [{ uses: comparisonUses(catalog, operandOf(node), "order") }]],
  ["COERCEVIAIO", castThroughText],
  ["COERCETODOMAIN", domainChecks],
  ["QUERY", query],
  ["SETOPERATIONSTMT", setOperation],
]);

function effectsOf(catalog: Catalog, node: Node): Effect[] {
  // json keeps escapes such as \u2C2F as they were written.
  const effects = [{ uses: [], decodes: operandOf(node).type === JSON_TYPE }];
  if (INERT.has(node.tag)) return effects;
  const rule = RULES.get(node.tag);
  return [
    ...effects,
    ...(rule?.(catalog, node) ?? [{ uses: [{ opaque: `an expression of kind ${node.tag}` }] }]),
  ];
}

/** The nodes at the top of trees that the catalog gave. */
export function parseTrees(...trees: readonly (string | null | undefined)[]): Node[] {
  return trees.flatMap((tree) => (tree ? nodesIn(parseTree(tree)) : []));
}

/** Finds what expressions or queries depend on. */
export function analyze(catalog: Catalog, roots: readonly Node[]): Analysis {
  const effects: Effect[] = [];
  const [columns, relations] = [new Set<number>(), new Set<Oid>()];
  const visit = (node: Node): void => {
    effects.push(...effectsOf(catalog, node));
    const [column, relation] = [token(node, "varattno"), token(node, "relid")];
    if (column) columns.add(Number(column));
    if (relation) relations.add(relation);
    for (const value of node.fields.values()) nodesIn(value).forEach(visit);
  };
  roots.forEach(visit);
  const decodes = effects.some((effect) => effect.decodes);
  return { uses: effects.flatMap((effect) => effect.uses), decodes, columns, relations };
}
