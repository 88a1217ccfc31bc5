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
  const pairs = name.split(";", trackedCategories.size + 1).map((pair) => pair.split(/=(.*)/s, 2));
  const valid = pairs.every((pair) => pair[1] && trackedCategories.has(pair[0] as CategoryName));
  const variables: Environment =
    valid && pairs.length <= trackedCategories.size ? Object.fromEntries(pairs) : {};
  return STANDARD_CATEGORIES.every((category) => variables[category]) ? variables : undefined;
}

/** Chooses all categories by a locale's name, a mixture name, or `""` for the user's environment. */
export function chooseByName(name: string, base: Choices): Choices | Refusal {
  const variables =
    name === "" ? userEnvironment(base.sources) : name.startsWith("LC_") && parseMixture(name);
  if (variables) return chooseByVariables(variables, base);
  const others = resolveName(name, base.sources);
  return others ? { ...base, byCategory: new Map(), others, language: "" } : { refused: name };
}

/** Changes one category, by a locale's name or `""` for the user's environment. */
export function chooseCategory(category: CategoryName, name: string, base: Choices): Choices | Refusal {
  if (name) return chooseByVariables({ [category]: name }, base);
  const environment = userEnvironment(base.sources);
  return chooseCategory(category, environment[decidingVariable(category, environment)!]!, base);
}
