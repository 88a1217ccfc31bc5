import type { Area } from "../area.ts";
import { startUp } from "../timers.ts";

export default {
  races: () => [
    startUp(
      "calling useSystemLocales",
      `import { useSystemLocales } from "@loc/system"; useSystemLocales();`,
    ),
  ],
  bundles: {
    "core and gnu": `export { setlocale } from "@loc/core"; export * from "@loc/gnu";`,
    "core and localedef": `export { setlocale, defineLocale } from "@loc/core"; export * from "@loc/localedef";`,
    "core and system, with ctype's codesets": `export { setlocale } from "@loc/core"; export * from "@loc/system";`,
  },
} satisfies Area;
