const SYSTEM_TEMPLATES = ["%L/%N", "%L/LC_MESSAGES/%N", "%l/%N", "%l/LC_MESSAGES/%N"].map(
  (template) => `/usr/share/locale/${template}`,
);

/** The paths at which `catopen` looks for a catalog, in order: those of `NLSPATH`, then the system's. */
export function catalogPaths(name: string, localeName: string, nlspath: string): string[] {
  if (name.includes("/")) return [name];
  const locale = /^[^/\\.][^/\\]*$/.test(localeName) && !localeName.includes("..") ? localeName : "C";
  // As in glibc, a modifier stays with the part that it follows.
  const [, language, territory = "", codeset = ""] = /^(.[^_.]*)(?:_([^.]*))?(?:\.(.*))?$/s.exec(locale)!;
  const values = new Map(
    Object.entries({ N: name, L: locale, l: language, t: territory, c: codeset, "%": "%" }),
  );

  return [...(nlspath ? nlspath.split(":") : []), ...SYSTEM_TEMPLATES].flatMap((template) => {
    const parts = (template || "%N").split(/%(.?)/s).map((part, i) => (i % 2 ? values.get(part) : part));
    return parts.includes(undefined) ? [] : parts.join("");
  });
}
