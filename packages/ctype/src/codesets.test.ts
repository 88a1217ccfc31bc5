import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  codesetNames,
  createCodesetDecoder,
  createCodesetEncoder,
  decodeBytes,
  encodeText,
} from "./codesets.ts";
import { simplify } from "./convert/find-codec.ts";
import { ALIASES } from "./generated/codeset-aliases.ts";
import { inCodeset } from "./locale-codesets.ts";

const bytesOf = (hex) => Uint8Array.from(Buffer.from(hex.replaceAll(" ", ""), "hex"));

function attempt(run) {
  try {
    return run();
  } catch ({ code, offset }) {
    return { code, offset };
  }
}

// The bytes are those of glibc's iconv.
test.each([
  ["latin1", "e4", "ä"],
  ["windows-1251", "cc e8 f0", "Мир"],
  ["Windows-1252", "80 9c", "€œ"],
  ["cp1258", "ea ec 61", "ếa"],
  ["ibm437", "c9 cd", "╔═"],
  ["mac", "8a", "ä"],
  ["Shift_JIS", "93 fa 5c b1", "日¥ｱ"],
  ["Windows-31J", "87 40 5c", "①\\"],
  ["UHC", "8c 63", "똠"],
  ["UTF-16", "fffe 6100 3dd8 00de", "a😀"],
  ["utf16be", "feff 0061", "\ufeffa"],
  ["UTF-32", "fffe0000 00f60100", "😀"],
  ["UTF-16", "", ""],
  ["UCS-2", "6100 fffe", "a\ufeff"],
  ["UNICODEBIG", "0061 20ac", "a€"],
  ["UNICODE", "fffe 6100", "a"],
  ["UCS-4", "00000061 0001f600", "a😀"],
  ["WCHAR_T", "61000000", "a"],
  ["ISO-2022-JP", "61 1b2442 467c 4b5c 1b284a 5c 31 1b2842", "a日本¥1"],
  ["UTF-7", Buffer.from("1 +- 1 +AD0 2+2D3eAA-a+AOQ-").toString("hex"), "1 + 1 = 2😀aä"],
  ["cp037", "c8 89 5a 25", "Hi!\n"],
  ["IBM-1141", "c0 9f", "ä€"],
  ["ISO646-DE", "7b 7e", "äß"],
  ["TSCII", "a6 b8 a1 82", "கொஸ்ரீ"],
])("%s has %s", (codeset, hex, text) => {
  expect(decodeBytes(bytesOf(hex), codeset)).toBe(text);
  expect(encodeText(text, codeset)).toEqual(bytesOf(hex));
});

test.each([
  ["UTF-16", "feff 0061 feff", "a\ufeff"],
  ["UTF-16", "6100", "a"],
  ["UTF-32", "0000feff 00000061", "a"],
  ["CP1252", "61 81", { code: "EILSEQ", offset: 1 }],
  ["UTF-16", "fffe 6100 3dd8 6100", { code: "EILSEQ", offset: 4 }],
  ["UCS-2", "6100 3dd8 00de", { code: "EILSEQ", offset: 2 }],
  ["ISO-2022-JP", "1b2440 467c 0a 467c", "日\n日"],
  ["ISO-2022-JP", "1b2442 467c 46", { code: "EILSEQ", offset: 5 }],
  ["UTF-7", Buffer.from("+AOR-").toString("hex"), { code: "EILSEQ", offset: 4 }],
  ["UTF-16LE", "6100 61", { code: "EILSEQ", offset: 2 }],
  ["UTF-32BE", "00000061 00110000", { code: "EILSEQ", offset: 4 }],
])("%s reads %s", (codeset, hex, expected) => {
  expect(attempt(() => decodeBytes(bytesOf(hex), codeset))).toEqual(expected);
});

test("every listed name is taken", () => {
  expect(codesetNames()).toEqual(expect.arrayContaining(["LATIN9", "SJIS", "US-ASCII", "WINDOWS-874"]));
  for (const name of codesetNames()) expect(decodeBytes(encodeText("", name), name)).toBe("");
});

test("case and punctuation do not count, and no two codesets need them to differ", () => {
  expect(decodeBytes(bytesOf("e4"), "iso 8859_1")).toBe("ä");
  const names = Object.entries(ALIASES).flatMap(([codeset, aliases]) => [
    ...new Set([codeset, ...aliases.split(" ").filter(Boolean)].map(simplify)),
  ]);
  expect(names.filter((name, i) => names.indexOf(name) !== i)).toEqual([]);
});

test("an encoder ends in the initial state, and no sooner", () => {
  const { encode } = createCodesetEncoder("ISO-2022-JP");
  const pieces = [encode("日", { stream: true }), encode("本", { stream: true }), encode(), encode("a")];
  expect(pieces).toEqual(["1b2442 467c", "4b5c", "1b2842", "61"].map(bytesOf));
});

describe.each(Object.keys(ALIASES))("%s", (codeset) => {
  const characters = [..."aÊê\u0304\u0301ש\u05bc\u05c1日한ж\ufeff+¥⠁கர\u0bc6😀\u{20087}\u{e0041}"];
  const own = characters.filter(
    (c) => attempt(() => encodeText(`${c === "\u0304" ? "Ê" : ""}${c}`, codeset)).length,
  );
  const character = fc.oneof(
    { weight: 20, arbitrary: fc.constantFrom("", ...own) },
    fc.constantFrom("\ud83d", ...characters),
  );
  const text = fc.string({ unit: character });

  function inPieces(whole, sizes, convert) {
    const results = [];
    for (let at = 0; at < whole.length;)
      results.push(convert(whole.slice(at, (at += sizes.next().value)), { stream: true }));
    return [...results, convert()];
  }

  test("converts pieces as it does the whole, stream after stream", () => {
    const [encoder, decoder] = [createCodesetEncoder(codeset), createCodesetDecoder(codeset)];
    fc.assert(
      fc.property(text, fc.infiniteStream(fc.nat(3)), (text, sizes) => {
        const bytes = attempt(() => encodeText(text, codeset));
        expect(attempt(() => Uint8Array.from(Buffer.concat(inPieces(text, sizes, encoder.encode))))).toEqual(
          bytes,
        );
        if (!/^(UTF|UCS|UNICODE|ISO-2022)/.test(codeset)) expect(inCodeset(text, codeset)).toBe(!bytes.code);
        if (!bytes.code)
          expect(inPieces(bytes, sizes, decoder.decode).join("")).toBe(decodeBytes(bytes, codeset));
      }),
      { numRuns: /UTF|2022|TSCII/.test(codeset) ? 200 : 20 },
    );
  });
});

test("any arguments give a result or a LocaleError", () => {
  const value = fc.oneof(
    fc.anything({ withTypedArray: true, withBigInt: true }),
    fc.constantFrom(...codesetNames()),
  );
  const calls = [
    decodeBytes,
    encodeText,
    (a, b, c) => createCodesetDecoder(b).decode(a, c),
    (a, b, c) => createCodesetEncoder(b).encode(a, c),
  ];
  fc.assert(
    fc.property(fc.constantFrom(...calls), value, value, value, (call, ...args) => {
      try {
        call(...args);
      } catch (error) {
        expect(error.name).toBe("LocaleError");
      }
    }),
    { numRuns: 500 },
  );
});

test("what no string can hold is E2BIG", () => {
  // Memory that is never written takes no room.
  const bytes = new Uint8Array(2 ** 31);
  for (const codeset of ["UTF-8", "EUC-JP", "UTF-16"]) {
    expect(attempt(() => decodeBytes(bytes, codeset)).code).toBe("E2BIG");
    expect(attempt(() => createCodesetDecoder(codeset).decode(bytes)).code).toBe("E2BIG");
  }
  expect(attempt(() => decodeBytes(bytes.subarray(0, 2 ** 29), "UTF-8")).code).toBe("E2BIG");
});
