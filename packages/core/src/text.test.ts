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
