import fc from "fast-check";
import { expect, test } from "vitest";
import { children, numbers, parseTree, token } from "./node-tree.ts";

test("a constant's bytes and a list of ids are read", () => {
  const node = parseTree(
    "{ROWCOMPAREEXPR :opnos (o 664 97) :rargs ({CONST :constvalue 5 [ 20 0 0 0 -61 ]}) :x <>}",
  );
  expect(numbers(node, "opnos")).toEqual(["664", "97"]);
  expect(numbers(children(node, "rargs")[0], "constvalue")).toEqual(["20", "0", "0", "0", "-61"]);
  expect(node.fields.get("x")).toBe(null);
});

test("no alias can hide or forge a field", () => {
  const alias = fc.array(fc.constantFrom(":funcid", ..." \n\t{}()\\1"), { minLength: 1 });
  fc.assert(
    fc.property(alias, (parts) => {
      const escaped = parts.join("").replace(/[ \n\t(){}\\]/g, "\\$&");
      const node = parseTree(`{TARGETENTRY :resname ${escaped} :expr {FUNCEXPR :funcid 870}}`);
      expect([...node.fields.keys()]).toEqual(["resname", "expr"]);
      expect(token(children(node, "expr")[0], "funcid")).toBe("870");
    }),
  );
});

test.each(["", "{VAR", "{VAR :varno", "{VAR :varno 1", "({VAR :varno 1}"])("%j is an error", (text) => {
  expect(() => parseTree(text)).toThrow("ends too soon");
});
