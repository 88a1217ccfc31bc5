import { readFileSync } from "node:fs";
import { addCatalog } from "@loc/messages";
import { askLoc } from "../messages/ask-loc.ts";
import { askGlibc, type Question } from "../messages/glibc-gettext.ts";
import {
  type Installed,
  installedCatalogs,
  pathOf,
  sampleQuestions,
} from "../messages/installed-catalogs.ts";
import type { Suite } from "../suite.ts";

const LOCALE = "en_US.UTF-8";

/** Every `.mo` file on this machine, found on disk, with a sample of its messages. */
export default {
  *cases(random) {
    for (const catalog of installedCatalogs()) {
      const [language, category, domain] = catalog;
      const questions: Question[] = [["no such message"], ...sampleQuestions(catalog, 20, random)];
      yield [LOCALE, [catalog, questions], askGlibc(LOCALE, language, domain, questions, category)];
    }
  },
  ask(locale, catalog, questions) {
    const [language, category, domain] = catalog;
    // On disk a damaged catalog would only give a warning.
    addCatalog("conformance", "xx", readFileSync(pathOf(catalog)));
    return askLoc(locale, language, domain, questions, category);
  },
  recorded: 0,
} satisfies Suite<[catalog: Installed, questions: Question[]]>;
