import { categoryNames, decidingVariable } from "@loc/core";

/** A variable as a shell reads it. Quotes mark a value that comes from another variable. */
function assignment(name: string, value: string, implied = false): string {
  const special = implied ? /["$\\`]/g : /[ \t\n"$&'();<>\\`|~]/g;
  const escaped = value.replace(special, "\\$&");
  return implied ? `${name}="${escaped}"` : `${name}=${escaped}`;
}

/** The lines that `locale` prints with no arguments. */
export function listSettings(env: NodeJS.ProcessEnv): string[] {
  const categories = categoryNames().map((category) => {
    const own = env[category];
    if (!env.LC_ALL && own !== undefined) return assignment(category, own);
    const variable = decidingVariable(category, env);
    return assignment(category, variable ? env[variable]! : "POSIX", true);
  });
  return [
    assignment("LANG", env.LANG ?? ""),
    `LANGUAGE=${env.LANGUAGE ?? ""}`,
    ...categories,
    assignment("LC_ALL", env.LC_ALL ?? ""),
  ];
}
