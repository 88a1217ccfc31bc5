import fc from "fast-check";
import { expect, test } from "vitest";
import { comment, literal, oneLineName } from "./quote.ts";

const awkward = fc.string({ unit: fc.constantFrom(..."a\"'\\\n\r\x1b.-;U&0\u2028é😀"), minLength: 1 });
const decode = (text, escape) => text.replace(escape, (_, code) => String.fromCharCode(parseInt(code, 16)));

// These read names and strings by the rules under "Lexical Structure" in PostgreSQL's manual.
const readName = (sql) =>
  Array.from(sql.matchAll(/(U&)?"((?:[^"]|"")*)"(?:\.|$)/gy), ([, isEscaped, body]) =>
    (isEscaped ? decode(body, /\\(.{4})/g) : body).replaceAll('""', '"'),
  );

function readString(sql) {
  const [, isEscaped, body] = /^(E?)'((?:[^']|'')*)'$/.exec(sql);
  return (isEscaped ? decode(body, /\\.(.{4})/g) : body).replaceAll("''", "'");
}

test("names, strings and comments stay on one line, and mean the same", () => {
  fc.assert(
    fc.property(fc.array(awkward, { minLength: 1, maxLength: 3 }), ([text, ...rest]) => {
      const name = oneLineName([text, ...rest].map((part) => `"${part.replaceAll('"', '""')}"`).join("."));
      expect(readName(name)).toEqual([text, ...rest]);
      expect(readString(literal(text))).toBe(text);
      expect(name + literal(text) + comment(text)).not.toMatch(/[\p{Cc}\u2028]/u);
    }),
  );
});
