import type {
  AddressData,
  IdentificationData,
  MeasurementData,
  NameData,
  PaperData,
  TelephoneData,
} from "@loc/gnu";
import type { CompiledFile } from "./compiled-file.ts";

/** Reads items that are texts, from `first` on, under the given names. */
function namedTexts<Name extends string>(
  file: CompiledFile,
  first: number,
  names: Name[],
): Record<Name, string> {
  return Object.fromEntries(names.map((name, i) => [name, file.text(first + i)])) as Record<Name, string>;
}

/** Reads a compiled `LC_PAPER`. */
export function readPaper(file: CompiledFile): PaperData {
  return { height: file.word(0), width: file.word(1) };
}

/** Reads a compiled `LC_NAME`. */
export function readName(file: CompiledFile): NameData {
  return namedTexts(file, 0, ["name_fmt", "name_gen", "name_mr", "name_mrs", "name_miss", "name_ms"]);
}

/** Reads a compiled `LC_ADDRESS`. */
export function readAddress(file: CompiledFile): AddressData {
  return {
    ...namedTexts(file, 0, ["postal_fmt", "country_name", "country_post"]),
    ...namedTexts(file, 3, ["country_ab2", "country_ab3", "country_car"]),
    country_num: file.word(6),
    ...namedTexts(file, 7, ["country_isbn", "lang_name", "lang_ab", "lang_term", "lang_lib"]),
  };
}

/** Reads a compiled `LC_TELEPHONE`. */
export function readTelephone(file: CompiledFile): TelephoneData {
  return namedTexts(file, 0, ["tel_int_fmt", "tel_dom_fmt", "int_select", "int_prefix"]);
}

/** Reads a compiled `LC_MEASUREMENT`. */
export function readMeasurement(file: CompiledFile): MeasurementData {
  return { measurement: file.byte(0) };
}

/** Reads a compiled `LC_IDENTIFICATION`. */
export function readIdentification(file: CompiledFile): IdentificationData {
  return {
    ...namedTexts(file, 0, ["title", "source", "address", "contact", "email", "tel", "fax", "language"]),
    ...namedTexts(file, 8, ["territory", "audience", "application", "abbreviation", "revision", "date"]),
    category: file.texts(14, 12),
  };
}
