import { BinaryFile } from "../../binary-file.ts";
import { asLatin1, decodeUtf8 } from "../../charset.ts";
import { warnOfFile } from "../../host.ts";
import { germanicRule, readPluralRule } from "../../plural/plural-rule.ts";
import { Catalog, type Forms } from "../catalog.ts";
import { declaredCharset, unsupported } from "../declared-charset.ts";
import { HEADER, MAGIC, MAJOR_REVISION, WORD_SIZE } from "./layout.ts";
import { StringTables } from "./string-tables.ts";
import { readSystemStrings, type SystemString } from "./system-strings.ts";

/** Whether bytes begin as a `.mo` file does, in either byte order. */
export function isMo(bytes: Uint8Array): boolean {
  if (bytes.length < WORD_SIZE) return false;
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  return view.getUint32(0, true) === MAGIC || view.getUint32(0, false) === MAGIC;
}

/**
 * Opens a `.mo` file. Damage to its structure throws now. A message is decoded when it is first asked for, and if
 * its bytes are invalid it stays untranslated, with a warning.
 *
 * @param onBadRule Gets the error for a malformed plural rule. If it returns, the Germanic rule serves, as in glibc.
 */
export function readMo(bytes: Uint8Array, name: string, onBadRule: (error: unknown) => void): Catalog {
  const file = new BinaryFile(name, bytes, MAGIC, "msgfmt");
  if (file.word(HEADER.revision) >= 2 * MAJOR_REVISION)
    file.fail("its revision of the format is unknown", HEADER.revision);
  const tables = new StringTables(file);
  const systemStrings = readSystemStrings(file);

  const headerRow = tables.find(Uint8Array.of(0));
  const header = headerRow === undefined ? "" : asLatin1(tables.translation(headerRow));
  const failInHeader = (problem: string): never => file.fail(problem, tables.offsetOf(headerRow!));
  const charset = declaredCharset(header);
  const decode = charset.decode ?? failInHeader(unsupported(charset));
  let pluralRule = germanicRule;
  try {
    pluralRule = readPluralRule(header, failInHeader);
  } catch (error) {
    onBadRule(error);
  }

  function join({ pieces }: SystemString): string | undefined {
    const texts = pieces.map((piece) => (typeof piece === "string" ? piece : decode(piece)));
    return texts.includes(undefined) ? undefined : texts.join("").replace(/\0$/, "");
  }

  function toForms(text: string | undefined, offset: number): Forms | undefined {
    if (text === undefined)
      warnOfFile(file.error(`a message is not valid ${charset.name}`, offset, "EILSEQ"));
    return text?.split("\0");
  }

  const encoder = new TextEncoder();
  let legacyRows: Map<string | undefined, number> | undefined;
  let systemTranslations: Map<string | undefined, SystemString> | undefined;

  function findRow(key: string): number | undefined {
    if (key.includes("\0")) return undefined;
    if (decode === decodeUtf8 || !/[^\0-~]/.test(key)) return tables.find(encoder.encode(`${key}\0`));
    // There is no encoder for a legacy charset, so its keys are decoded instead.
    legacyRows ??= new Map(Array.from({ length: tables.count }, (_, row) => [decode(tables.key(row)), row]));
    return legacyRows.get(key);
  }

  return new Catalog(pluralRule, (key) => {
    const row = findRow(key);
    if (row !== undefined) return toForms(decode(tables.translation(row)), tables.offsetOf(row));
    systemTranslations ??= new Map(systemStrings.map(([from, to]) => [join(from)?.split("\0")[0], to]));
    const translation = systemTranslations.get(key);
    return translation && toForms(join(translation), translation.offset);
  });
}
