import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeText } from "./text.ts";

const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["a string with a mark", "\uFEFFGröße\r\n€\r"],
  ["UTF-8", Buffer.from("Größe\n€\n")],
  ["UTF-8 with a mark and CRLF", Buffer.from("\uFEFFGröße\r\n€\r\n")],
  ["UTF-16LE", utf16("\uFEFFGröße\r\n€\r\n")],
  ["UTF-16BE", utf16("\uFEFFGröße\n€\n").swap16()],
  ["UTF-16 with no mark", utf16("Größe\n€\n")],
])("%s reads like a clean file", (_, input) => {
  expect(decodeText(input)).toBe("Größe\n€\n");
});

test("other bytes are refused with their place, unless they declare a charset", () => {
  const bytes = Buffer.from("ok\r\nGröße", "latin1");
  expect(() => decodeText(bytes, { file: "a.po" })).toThrow(
    expect.objectContaining({ code: "EILSEQ", line: 2, column: 3 }),
  );
  expect(decodeText(bytes, { declared: () => bytes.toString("latin1") })).toBe("ok\nGröße");
  expect(() => decodeText(Uint8Array.of(0xff, 0xfe, 0, 0))).toThrow("UTF-32");
  expect(() => decodeText(5)).toThrow(expect.objectContaining({ code: "EINVAL" }));
});

test("keepInvalid keeps just the bytes that TextDecoder would replace", () => {
  const byte = fc.constantFrom(
    0x41,
    0x80,
    0x8f,
    0x90,
    0x9f,
    0xa0,
    0xbf,
    0xc1,
    0xc2,
    0xe0,
    0xed,
    0xf0,
    0xf4,
    0xf5,
  );
  fc.assert(
    fc.property(fc.array(byte), (list) => {
      const bytes = Uint8Array.from([0x23, 0x20, ...list]);
      const text = decodeText(bytes, { keepInvalid: true });
      const isKept = (character) => /\p{Cs}/u.test(character);
      const again = [...text].flatMap((c) => (isKept(c) ? c.charCodeAt(0) & 0xff : [...Buffer.from(c)]));
      expect(again).toEqual([...bytes]);
      expect(text.replace(/\p{Cs}/gu, "")).toBe(new TextDecoder().decode(bytes).replaceAll("\uFFFD", ""));
    }),
    { numRuns: 1000 },
  );
});

test("keepReturns keeps a carriage return that ends no line", () => {
  expect(["a\rb\r\n", "a\rb\r"].map((text) => decodeText(text, { keepReturns: true }))).toEqual([
    "a\rb\n",
    "a\nb\n",
  ]);
});
