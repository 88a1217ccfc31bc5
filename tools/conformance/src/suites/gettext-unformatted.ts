import { askCatalog } from "../messages/ask-loc.ts";
import { askGlibc, type Question } from "../messages/glibc-gettext.ts";
import {
  type Installed,
  installedCatalogs,
  sampleQuestions,
  unformat,
} from "../messages/installed-catalogs.ts";
import type { Suite } from "../suite.ts";

const LOCALE = "en_US.UTF-8";
const CATALOGS = 300;

/** Installed catalogs that `msgunfmt` turned into `.po` files, against glibc's reading of the `.mo` files. */
export default {
  *cases(random) {
    for (const catalog of random.sample(installedCatalogs(), CATALOGS)) {
      const [language, category, domain] = catalog;
      const questions = sampleQuestions(catalog, 500, random);
      yield [LOCALE, [catalog, questions], askGlibc(LOCALE, language, domain, questions, category)];
    }
  },
  ask: (locale, catalog, questions) => askCatalog(locale, unformat(catalog), questions),
  recorded: 0,
} satisfies Suite<[catalog: Installed, questions: Question[]]>;
