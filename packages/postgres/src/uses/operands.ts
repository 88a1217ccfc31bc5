// The type and the collation of an expression. Each kind of node has its own name for those fields.
import type { Oid } from "../catalog/client.ts";
import { children, type Node, token } from "../catalog/node-tree.ts";
import type { Operand } from "./use.ts";

const BOOLEAN: Oid = "16";
const SCALAR_SUBQUERY = "4";

const TYPE_FIELDS =
  `vartype consttype paramtype funcresulttype opresulttype resulttype casetype coalescetype minmaxtype
  aggtype wintype array_typeid row_typeid refrestype refcontainertype typeId`.split(/\s+/);

const COLLATION_FIELDS =
  `varcollid constcollid paramcollid funccollid opcollid resultcollid casecollid coalescecollid
  minmaxcollid aggcollid wincollid array_collid refcollid collation`.split(/\s+/);

const TESTS = new Set(["BOOLEXPR", "NULLTEST", "BOOLEANTEST", "SCALARARRAYOPEXPR", "ROWCOMPAREEXPR"]);

/** The expression whose value a node only passes on. */
function passedOn(node: Node): Node | undefined {
  if (node.tag === "TARGETENTRY") return children(node, "expr")[0];
  if (node.tag === "NAMEDARGEXPR" || node.tag === "COLLATEEXPR") return children(node, "arg")[0];
  if (token(node, "subLinkType") !== SCALAR_SUBQUERY) return undefined;
  return children(node, "subselect").flatMap((query) => children(query, "targetList"))[0];
}

/** What an expression gives. */
export function operandOf(node: Node | undefined): Operand {
  if (!node) return { type: undefined, collation: undefined };
  if (TESTS.has(node.tag)) return { type: BOOLEAN, collation: undefined };
  if (node.tag === "SQLVALUEFUNCTION") return { type: token(node, "type"), collation: undefined };
  const inner = operandOf(passedOn(node));
  return {
    type: token(node, ...TYPE_FIELDS) ?? inner.type,
    collation: token(node, "collOid", ...COLLATION_FIELDS) ?? inner.collation,
  };
}
