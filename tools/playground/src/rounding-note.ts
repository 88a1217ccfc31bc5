/** The digits of a printed number, without the zeros that only pad it. */
const digitsOf = (text: string): string => text.replace(/\D/g, "").replace(/^0+|0+$/g, "");

/** Says why loc printed other digits for an amount than an `Intl` format does, or nothing if they are the same. */
export function roundingNote(printed: string, format: Intl.NumberFormat, amount: string): string {
  const { locale, ...options } = format.resolvedOptions();
  const agreesWith = (roundingMode: "halfExpand" | "halfEven"): boolean => {
    const other = new Intl.NumberFormat(locale, { ...options, numberingSystem: "latn", roundingMode });
    return digitsOf(other.format(amount as `${number}`)) === digitsOf(printed);
  };
  if (agreesWith("halfExpand")) return "";
  if (agreesWith("halfEven"))
    return `${amount.trim()} is exactly halfway. loc rounds it to the even digit, as glibc does. Intl rounds it away from zero.`;
  return `loc keeps the digits that the format and glibc's locale ask for. Intl has no formats, and rounds to ${options.maximumFractionDigits} decimals here.`;
}
