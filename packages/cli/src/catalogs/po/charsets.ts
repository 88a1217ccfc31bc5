import { bytesOf } from "../../stray-bytes.ts";
import type { Codec } from "./literals.ts";

const utf8Decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** UTF-8. Stray bytes, which comments may hold, are written as they were. */
export const UTF8: Codec = { encode: bytesOf, decode: (bytes) => utf8Decoder.decode(bytes) };

/** The codec of a charset that a header declares. That of an unknown one throws when it is used. */
export async function codecOf(charset = "UTF-8"): Promise<Codec> {
  // CHARSET is what a template says until a translator fills it in.
  if (/^(UTF-?8|CHARSET)$/i.test(charset)) return UTF8;
  const { decodeBytes, encodeText } = await import("@loc/ctype/codesets");
  return {
    encode: (text) => encodeText(text, charset),
    decode(bytes) {
      // Shift JIS has ¥ and ‾ at the bytes that a .po file's syntax needs for \ and ~.
      const [backslash, tilde] = decodeBytes(Buffer.from("\\~"), charset);
      return decodeBytes(bytes, charset).replaceAll(backslash!, "\\").replaceAll(tilde!, "~");
    },
  };
}
