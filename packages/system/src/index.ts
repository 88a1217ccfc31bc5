export { type SystemOptions, useSystemLocales } from "./use-system-locales.ts";
