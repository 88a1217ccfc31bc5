export { type SystemOptions, systemSource, useSystemLocales } from "./use-system-locales.ts";
