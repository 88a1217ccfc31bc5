import { createDecoder, mbstowcs, wcstombs } from "@loc/ctype";
import { currentCodeset } from "@loc/glibc";
import { repertoire } from "../collate/pieces.ts";
import { eachCodeset } from "../ctype/distinct-locales.ts";
import { textOrOffset } from "../ctype/glibc-decode.ts";
import { iconvText } from "../ctype/glibc-text.ts";
import { orOffset } from "../ctype/or-offset.ts";
import type { Random } from "../random.ts";
import type { Suite } from "../suite.ts";

/** Bytes in hexadecimal, cut into pieces by spaces; or a text. */
type Args = ["decode" | "encode", string];

/** Characters that join or vanish in some codeset, or that no codeset has. */
const TELLING = [..."aÊê\u0304\u030cאש\u05b7\u05bc\u05c1\ufb2c¥₩\ufeff😀\u{20087}\u{e0041}", "\udc00"];

const hex = (bytes: Uint8Array): string => Buffer.from(bytes).toString("hex");

/** The bytes of a text, or else the offset of the first character that glibc refuses. */
function bytesOrOffset(text: string, codeset: string): Buffer | number {
  const characters = [...text];
  let bytes: Buffer | undefined;
  while (!(bytes = iconvText(characters.join(""), codeset))) characters.pop();
  const { length } = characters.join("");
  return length === text.length ? bytes : length;
}

/** The bytes as they are, or with one changed or left out. */
function damage(random: Random, bytes: Uint8Array): Uint8Array {
  const kind = random.int(0, 3);
  if (kind > 1 || !bytes.length) return bytes;
  const at = random.int(0, bytes.length - 1);
  return Uint8Array.from([...bytes].toSpliced(at, 1, ...(kind ? [random.int(1, 0xff)] : [])));
}

function decodePieces(locale: string, pieces: string): string {
  const decoder = createDecoder(locale);
  const texts = pieces.split(" ").map((piece) => decoder.decode(Buffer.from(piece, "hex"), { stream: true }));
  return texts.join("") + decoder.decode();
}

/** Texts and damaged bytes in every codeset, whole and in pieces, with the offset of each error. */
export default {
  *cases(random) {
    for (const locale of eachCodeset()) {
      const codeset = currentCodeset();
      const characters = repertoire(codeset);
      const telling = TELLING.filter((text) => iconvText(`Ê${text}`, codeset) ?? iconvText(text, codeset));
      for (let i = 0; i < 800; i++) {
        const pool = (): string[] => random.pick([characters, characters, i % 4 ? telling : TELLING]);
        const text = Array.from({ length: random.int(1, 6) }, () => random.pick(pool())).join("");
        const encoded = bytesOrOffset(text, codeset);
        yield [locale, ["encode", text], typeof encoded === "number" ? encoded : hex(encoded)];
        if (typeof encoded === "number") continue;
        const bytes = damage(random, encoded);
        const pieces = hex(bytes).replace(/../g, (byte) => byte + random.maybe(" "));
        const decoded = textOrOffset(bytes);
        yield [locale, ["decode", pieces], [decoded, decoded]];
      }
    }
  },
  ask(locale, direction, input) {
    if (direction === "encode") return orOffset(() => hex(wcstombs(input, locale)));
    const bytes = Buffer.from(input.replaceAll(" ", ""), "hex");
    return [orOffset(() => mbstowcs(bytes, locale)), orOffset(() => decodePieces(locale, input))];
  },
  recorded: 1500,
} satisfies Suite<Args>;
