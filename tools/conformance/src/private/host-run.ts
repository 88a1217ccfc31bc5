import { categoryNames, findCategory, localeOrigin } from "@loc/core";
import { supportedLocales } from "@loc/glibc";
import { useSystemLocales } from "@loc/system";
import { readRecording } from "../recording.ts";

const HOST_FOLDER = "/usr/lib/locale";

/** Makes the suites' questions go to the files of `locales-all`. */
export function useHostLocales(): void {
  useSystemLocales({ paths: [HOST_FOLDER] });
}

/**
 * Whether a suite is worth running again over the host's files: its recording shows that it asks the library about
 * many locales. The others run a command, bring their own locales, or test what no locale changes.
 */
export function asksHostLocales(suite: string): boolean {
  return suite === "names" || new Set(readRecording(suite).map(([locale]) => locale)).size > 2;
}

/**
 * What the host lacks comes from the bundled data, and would agree all the same. So this checks that the host
 * served each loaded category of the locales that a suite asked about, and prints the count.
 */
export function proveHostData(asked: ReadonlySet<string>): boolean {
  const locales = supportedLocales().filter(({ name }) => asked.has(name));
  const categories = categoryNames().filter(findCategory);
  const strays = locales.flatMap(({ name }) =>
    categories
      .filter((category) => localeOrigin(category, name).source !== "system")
      .map((category) => `${category} of ${name}`),
  );
  if (strays.length) console.log(`  not from ${HOST_FOLDER}: ${strays.slice(0, 10).join(", ")}`);
  else if (locales.length)
    console.log(`  ${categories.length} categories of ${locales.length} locales came from ${HOST_FOLDER}`);
  return strays.length === 0;
}
