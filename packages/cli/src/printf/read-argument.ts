import { quote } from "@loc/core";
import { legacyCodeset } from "../output.ts";
import { bytesOf, LOST_BYTES, strayByte } from "../stray-bytes.ts";

/** The text that prints as an argument's very bytes. It is read in the locale's codeset, so that widths count right. */
export async function readArgument(argument: string): Promise<string> {
  if (argument.includes(LOST_BYTES)) {
    const shown = quote(argument.replaceAll(LOST_BYTES, "?"));
    throw new Error(
      `${shown} is not UTF-8, and its bytes did not reach loc. Write them like \\xe9, with %b.`,
    );
  }
  const codeset = legacyCodeset(argument);
  if (!codeset) return argument;
  const bytes = bytesOf(argument);
  const { decodeBytes, encodeText } = await import("@loc/ctype/locale-codesets");
  try {
    const text = decodeBytes(bytes, codeset);
    if (bytes.equals(encodeText(text, codeset))) return text;
  } catch {
    // They are no text in that codeset.
  }
  return Array.from(bytes, (byte) => (byte < 0x80 ? String.fromCharCode(byte) : strayByte(byte))).join("");
}
