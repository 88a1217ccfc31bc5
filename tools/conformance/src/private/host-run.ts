import { categoryNames, findCategory, localeOrigin } from "@loc/core";
import { supportedLocales } from "@loc/glibc";
import { useSystemLocales } from "@loc/system";

const HOST_FOLDER = "/usr/lib/locale";

/** Makes the suites' questions go to the files of `locales-all`. */
export function useHostLocales(): void {
  useSystemLocales({ paths: [HOST_FOLDER] });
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
