import { availableLocales, nl_langinfo, registerSource } from "@loc/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decodeBytes, encodeText } from "../codesets.ts";
import { createDecoder, createEncoder, mbstowcs, wcstombs } from "../index.ts";

const bytesOf = (hex: string) => Uint8Array.from(Buffer.from(hex.replaceAll(" ", ""), "hex"));
const LOCALE_OF = new Map(["C", ...availableLocales()].map((name) => [nl_langinfo("CODESET", name), name]));

function attempt(run: () => unknown) {
  try {
    return run();
  } catch ({ code, offset }) {
    return { code, offset };
  }
}

test.each([
  ["ISO-8859-1", "80 e4", "\x80ä"],
  ["ISO-8859-15", "61 00 a4", "a\0€"],
  ["KOI8-R", "ed c9 d2", "Мир"],
  ["CP1255", "f9 cc d1 f9", "\ufb2cש"],
  ["EUC-JP", "c6fc 8eb1 8fb0a1", "日ｱ丂"],
  ["EUC-TW", "c4a1 8ea2a1a1", "一乂"],
  ["BIG5-HKSCS", "8862 8866", "Ê\u0304Ê"],
  ["GB18030", "d6d0 81308130 9439fc36", "中\x80😀"],
  ["UTF-8", "efbbbf f09f9880", "\ufeff😀"],
])("%s has %s", (codeset, hex, text) => {
  expect(mbstowcs(bytesOf(hex), LOCALE_OF.get(codeset))).toBe(text);
  expect(wcstombs(text, LOCALE_OF.get(codeset))).toEqual(bytesOf(hex));
});

test.each([
  ["ASCII", "61 e4", 1],
  ["ISO-8859-3", "61 62 a5", 2],
  ["EUC-JP", "c6fc c6 20", 2],
  ["GB18030", "61 81 30", 1],
  ["GB18030", "61 8431a530", 1],
  ["UTF-8", "c3a4 c0 80", 2],
  ["UTF-8", "61 eda080", 1],
  ["UTF-8", "61 f4908080", 1],
  ["UTF-8", "61 e2 c3", 1],
  ["UTF-8", "61 e282", 1],
])("%s refuses %s", (codeset, hex, offset) => {
  expect(attempt(() => decodeBytes(bytesOf(hex), codeset))).toEqual({ code: "EILSEQ", offset });
});

test("errors say what and where", () => {
  expect(() => mbstowcs(bytesOf("47 72 f6 df 65"), "C.UTF-8")).toThrow("offset 2 (F6 DF 65) are not UTF-8");
  expect(() => mbstowcs(bytesOf("e2 82"), "C.UTF-8")).toThrow("ends within a character");
  expect(() => wcstombs("5 €", "de_DE")).toThrow('ISO-8859-1 has no U+20AC "€" at offset 2');
  expect(() => mbstowcs("abc")).toThrow('Pass a Uint8Array as the bytes, not "abc".');
  expect(() => decodeBytes(bytesOf("61"), "constructor")).toThrow(/Unknown codeset "constructor".*KOI8-R/);
});

test("a codeset's name may be spelled as in a locale's", () => {
  expect(["iso885915", "utf8"].map((name) => encodeText("€", name).length)).toEqual([1, 3]);
});

test("tags vanish where a codeset lacks them", () => {
  expect(encodeText("a\u{e0041}b", "KOI8-R")).toEqual(bytesOf("61 62"));
});

describe.each([...LOCALE_OF])("%s", (_, locale) => {
  test("refuses lone surrogates", () => {
    for (const text of ["a\ud83d", "a\ude00\ud83d", "a\ud83db"])
      expect(attempt(() => wcstombs(text, locale))).toEqual({ code: "EILSEQ", offset: 1 });
  });

  test("gives back the text of any characters that it has", () => {
    const characters = Array.from({ length: 3000 }, (_, i) =>
      String.fromCodePoint(i < 2000 ? i : 0x4e00 + 7 * i),
    );
    const own = characters.filter((c) => attempt(() => mbstowcs(wcstombs(c, locale), locale)) === c);
    expect(own.length).toBeGreaterThanOrEqual(128);
    // Spaces keep CP1255 from joining letters and points.
    const text = fc
      .array(fc.nat(own.length - 1), { size: "medium" })
      .map((list) => list.map((i) => own[i]).join(" "));
    fc.assert(fc.property(text, (text) => mbstowcs(wcstombs(text, locale), locale) === text));
  });

  test("decodes pieces as it does the whole", () => {
    const samples = ["Ê\u0304", "\ufb2c", "אַ", "乂", "丂", "中", "😀", "ä", "ж", "a"]
      .map((text) => attempt(() => [...wcstombs(text, locale)]))
      .filter(Array.isArray);
    const part = fc.oneof({ weight: 6, arbitrary: fc.constantFrom(...samples) }, fc.tuple(fc.nat(255)));
    fc.assert(
      fc.property(fc.array(part), fc.infiniteStream(fc.nat(3)), (parts, sizes) => {
        const bytes = Uint8Array.from(parts.flat());
        const streamed = attempt(() => {
          const decoder = createDecoder(locale);
          let text = "";
          for (let at = 0; at < bytes.length;)
            text += decoder.decode(bytes.subarray(at, (at += sizes.next().value)), { stream: true });
          return text + decoder.decode();
        });
        expect(streamed).toEqual(attempt(() => mbstowcs(bytes, locale)));
      }),
    );
  });
});

describe("a decoder", () => {
  test("does not keep the caller's buffer", () => {
    const decoder = createDecoder("C.UTF-8");
    const buffer = Buffer.of(0xc3);
    decoder.decode(buffer, { stream: true });
    expect(decoder.decode(buffer.fill(0xa4))).toBe("ä");
  });

  test("counts offsets from the start of the stream, and starts anew after an error", () => {
    const decoder = createDecoder("ja_JP.EUC-JP");
    expect(decoder.decode(bytesOf("61 62 c6"), { stream: true })).toBe("ab");
    expect(attempt(() => decoder.decode(bytesOf("20"), { stream: true }))).toEqual({
      code: "EILSEQ",
      offset: 2,
    });
    expect(attempt(() => decoder.decode(bytesOf("c6fc c6")))).toEqual({ code: "EILSEQ", offset: 2 });
    expect(decoder.decode(bytesOf("c6fc"))).toBe("日");
  });
});

test("an encoder waits for the rest of a character, and counts offsets from the start of the stream", () => {
  const encoder = createEncoder("zh_HK");
  expect(encoder.encode("aÊ", { stream: true })).toEqual(bytesOf("61"));
  expect(encoder.encode("\u0304\ud83d", { stream: true })).toEqual(bytesOf("8862"));
  expect(attempt(() => encoder.encode("\ude00"))).toEqual({ code: "EILSEQ", offset: 3 });
  expect(encoder.encode("Ê")).toEqual(bytesOf("8866"));
});

test("a locale's own codes override GB18030's, in both directions", async () => {
  const { ctype } = await import("../category.ts");
  // Two of those that glibc 2.43 changed.
  const values = {
    ...ctype.data("C"),
    recoded: [
      [0xfe51, 0xe816],
      [0x95329031, 0x20087],
    ],
  };
  const find = (name) => ({ zh_XX: { name, codeset: "GB18030", read: () => ({ values }) } })[name];
  registerSource({ name: "test", names: () => [], find });
  const [bytes, text] = [bytesOf("fe51 95329031 95329032"), "\ue816\u{20087}\u{20088}"];
  expect([mbstowcs(bytes, "zh_XX"), wcstombs(text, "zh_XX")]).toEqual([text, bytes]);
  expect(mbstowcs(bytesOf("fe51"), "zh_CN.GB18030")).toBe("\u{20087}");
});
