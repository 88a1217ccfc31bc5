export { glibcLocale, glibcReleases, useGlibc } from "./use-glibc.ts";
