export { glibcLocale, glibcReleases, glibcSource, useGlibc } from "./use-glibc.ts";
