// `@loc/localedef/sources`: importing it lets a source build on glibc's own with no folder.
import { provideSources } from "./copy/bundled-sources.ts";

provideSources({ find: () => undefined, data: {} });
