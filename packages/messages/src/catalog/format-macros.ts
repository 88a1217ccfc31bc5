const MACRO = /^PRI([diouxX])((?:LEAST|FAST)?(?:8|16|32|64)|MAX|PTR)$/;
const LONG_TYPES = /64|FAST16|FAST32|MAX|PTR/;

/** What a system-dependent part of a C format, such as `PRIu64` or the flag `I`, stands for on 64-bit Linux. */
export function macroValue(name: string): string | undefined {
  if (name === "I") return name;
  const [, conversion, type = ""] = MACRO.exec(name) ?? [];
  return conversion && (LONG_TYPES.test(type) ? "l" : "") + conversion;
}

/** Expands the macros of a C format as a `.po` file spells them: `%<PRIu64>` is `%lu`. */
export function expandMacros(format: string): string {
  if (!format.includes("<PRI")) return format;
  return format.replace(/%%|(%[-+ #'I\d$*.]*)<(PRI\w+)>/g, (whole, start?: string, name?: string) => {
    const value = name && macroValue(name);
    return value ? start + value : whole;
  });
}
