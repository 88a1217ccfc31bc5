import { LocaleError, readDefinition, type SourceLocale } from "@loc/core";
import { decodeText } from "@loc/core/text";
import { withFile } from "../files.ts";

/** Many times the size of a locale with every keyword. */
const BYTES_SEARCHED = 262_144;

/** Whether a file names the format of definitions, in UTF-8 or UTF-16: before its categories, or after them. */
export function isDefinition(path: string): boolean {
  return withFile(path, (file) => {
    const length = Math.min(file.size, BYTES_SEARCHED);
    return [...new Set([0, file.size - length])].some((offset) =>
      new TextDecoder().decode(file.read(offset, length).filter(Boolean)).includes('"loc-locale"'),
    );
  });
}

function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const message = `${file} is not JSON: ${(cause as Error).message}. Make it again with loc localedef.`;
    throw new LocaleError("EINVAL", message, { file, cause });
  }
}

/** Reads what `loc localedef` wrote. */
export function readDefinitionFile(name: string, path: string): SourceLocale {
  const bytes = withFile(path, (file) => file.read(0, file.size));
  return readDefinition(name, parseJson(decodeText(bytes, { file: path }), path), path);
}
