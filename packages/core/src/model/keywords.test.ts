import { expect, test } from "vitest";
import { CHAR_MAX, completeKeywords, nl_langinfo, registerCategory } from "../index.ts";

const hat = registerCategory({
  name: "LC_HAT",
  c: { sizes: [3, -1, 2] },
  keywords: {
    name: { type: "string", length: [1, 3], check: (name) => (name === "no" ? "must be polite" : undefined) },
    plural: { type: "string", default: (data) => `${data.name}s` },
    colours: { type: "strings", length: [2, 2], default: ["red", "blue"] },
    size: { type: "integer", range: [-5, 5], default: 0 },
    bands: { type: "integers", range: [0, 9], default: [] },
    brim: { type: "char", range: [0, 1], default: CHAR_MAX },
    sizes: { type: "grouping", default: [] },
  },
  items: { HAT_SIZES: "sizes" },
});

const complete = (values: object) =>
  completeKeywords(hat, values, (problem, keyword) => {
    throw new Error(`${keyword}: ${problem}`);
  });

test("defaults are filled in, in the declared order, and may follow earlier keywords", () => {
  expect(JSON.stringify(complete({ size: -5, name: "🎩🎩🎩" }))).toBe(
    '{"name":"🎩🎩🎩","plural":"🎩🎩🎩s","colours":["red","blue"],"size":-5,"bands":[],"brim":127,"sizes":[]}',
  );
});

test("the result is a frozen copy", () => {
  const bands = [1];
  const values = complete({ name: "cap", bands, brim: CHAR_MAX });
  bands.push(2);
  expect([values.bands, Object.isFrozen(values), Object.isFrozen(values.bands)]).toEqual([[1], true, true]);
});

test.each([
  [{ name: "" }, "name: name in LC_HAT must have 1 to 3 characters, not 0"],
  [{ name: "no" }, "must be polite"],
  [{ name: null }, "must be a string"],
  [{ plural: ["a"] }, "must be a string"],
  [{ colours: "red" }, "must be a list of strings"],
  [{ colours: ["red"] }, "must have 2 entries, not 1"],
  [{ size: 1.5 }, "must be an integer"],
  [{ size: CHAR_MAX }, "must be from -5 to 5, not 127"],
  [{ bands: [1, 10] }, "must be from 0 to 9, not 10"],
  [{ bands: Array(1) }, "must be a list of integers"],
  [{ brim: 2 }, "must be from 0 to 1, not 2"],
  [{ sizes: [0] }, "must have sizes from 1 to 126"],
  [{ constructor: "x" }, 'constructor: LC_HAT has no keyword "constructor"'],
])("%j is refused", (values, message) => {
  expect(() => complete({ name: "cap", ...values })).toThrow(message);
});

test("a keyword without a default is required", () => {
  expect(() => complete({})).toThrow("name: name in LC_HAT is missing");
});

test("users see a grouping up to its first stop", () => {
  expect(nl_langinfo("HAT_SIZES", "C")).toBe("3;-1");
});
