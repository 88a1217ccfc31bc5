import { expectString } from "../error.ts";
import {
  CATEGORY_NAME,
  type CategoryName,
  STANDARD_CATEGORIES,
  trackedCategories,
} from "../model/category-names.ts";
import { type Resolved, resolveName } from "../sources/resolve-name.ts";
import type { Choices } from "./choices.ts";
import { decidingVariable, type Environment, userEnvironment } from "./environment.ts";

/** The name that spoiled a choice. It is no error yet, since `setlocale` only needs to know that it failed. */
export interface Refusal {
  readonly refused: string;
  readonly variable?: string;
}

/** Chooses each category's locale as the environment does. `base` supplies the sources, and what the variables leave open. */
export function chooseByVariables(environment: Environment, base: Choices): Choices | Refusal {
  const { sources } = base;
  const resolved = new Map<string, Resolved | undefined>();
  const resolve = (variable: string): Resolved | undefined => {
    const name = environment[variable];
    expectString(name, variable);
    if (!resolved.has(name)) resolved.set(name, resolveName(name, sources));
    return resolved.get(name);
  };

  const general = decidingVariable("LANG", environment);
  const byCategory = new Map(general ? [] : base.byCategory);
  if (general !== "LC_ALL") {
    // Keep these for plugins that register later. Their names go unchecked: LC_TERMINAL, for one, holds no locale.
    for (const [variable, name] of Object.entries(environment)) {
      if (name && CATEGORY_NAME.test(variable)) byCategory.set(variable, String(name));
    }
  }
  for (const category of trackedCategories) {
    const variable = decidingVariable(category, environment);
    if (!variable) continue;
    const choice = resolve(variable);
    if (!choice) return { refused: environment[variable]!, variable };
    byCategory.set(category, choice);
  }
  const language = environment.LANGUAGE ?? base.language;
  expectString(language, "LANGUAGE");
  return { byCategory, others: (general && resolve(general)) || base.others, language, sources };
}

/** Reads a mixture name, which must set every standard category and no unknown one, as in glibc. */
function parseMixture(name: string): Environment | undefined {
  const settings = name.split(";", trackedCategories.size + 1);
  if (settings.length > trackedCategories.size) return undefined;
  const variables: Record<string, string> = {};
  for (const setting of settings) {
    // The locale's name may hold a further =.
    const [category = "", locale] = setting.split(/=(.*)/s, 2);
    if (!locale || !trackedCategories.has(category as CategoryName)) return undefined;
    variables[category] = locale;
  }
  return STANDARD_CATEGORIES.every((category) => variables[category]) ? variables : undefined;
}

/** Chooses all categories by a locale's name, a mixture name, or `""` for the user's environment. */
export function chooseByName(name: string, base: Choices): Choices | Refusal {
  if (name === "") return chooseByVariables(userEnvironment(base.sources), base);
  const mixture = name.startsWith("LC_") ? parseMixture(name) : undefined;
  if (mixture) return chooseByVariables(mixture, base);
  const others = resolveName(name, base.sources);
  return others ? { ...base, byCategory: new Map(), others, language: "" } : { refused: name };
}

/** Changes one category, by a locale's name or `""` for the user's environment. */
export function chooseCategory(category: CategoryName, name: string, base: Choices): Choices | Refusal {
  if (name) return chooseByVariables({ [category]: name }, base);
  const environment = userEnvironment(base.sources);
  return chooseCategory(category, environment[decidingVariable(category, environment)!]!, base);
}
