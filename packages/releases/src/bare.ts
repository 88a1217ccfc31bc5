export { glibcOrder } from "./systems/glibc-order.ts";
export type { System } from "./systems/parse-system.ts";
export { glibcLocale, glibcReleases, glibcSource, useGlibc } from "./use-glibc.ts";
