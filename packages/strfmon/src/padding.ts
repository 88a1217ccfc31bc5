import { LC_MONETARY, type Locale, localeOrigin } from "@loc/core";
import type { MoneyLayout } from "@loc/monetary";
import { countCodePoints } from "@loc/numeric";

/** `aligned` counts code points and gives both signs one length. `glibc` gives glibc's exact bytes. */
export type Padding = "aligned" | "glibc";

/** The layouts of an amount that is not negative, and of one that is. */
export type LayoutPair = readonly [positive: MoneyLayout, negative: MoneyLayout];

/** The length of a text, as widths count it. */
export type Measure = (text: string) => number;

const countUtf8: Measure = (text) => new TextEncoder().encode(text).length;

/** What a field's width counts. */
export function measureOf(padding: Padding, locale: Locale): Measure {
  return padding === "glibc" && localeOrigin(LC_MONETARY, locale).codeset === "UTF-8"
    ? countUtf8
    : countCodePoints;
}

/** The spaces that make `text` as long as `other`. */
function makeUp(text: string, other: string, measure: Measure): string {
  return " ".repeat(Math.max(measure(other) - measure(text), 0));
}

/** Pads each side of each layout to the length of the other's, so that the digits of a column line up. */
export function alignBothSides([positive, negative]: LayoutPair): LayoutPair {
  const align = ({ prefix, suffix }: MoneyLayout, other: MoneyLayout): MoneyLayout => ({
    prefix: makeUp(prefix, other.prefix, countCodePoints) + prefix,
    suffix: suffix + makeUp(suffix, other.suffix, countCodePoints),
  });
  return [align(positive, negative), align(negative, positive)];
}

/** glibc pads only the left side, and measures it with the symbol even where `!` leaves that out. */
export function alignAsGlibc(
  [positive, negative]: LayoutPair,
  withSymbol: LayoutPair,
  measure: Measure,
): LayoutPair {
  const [p, n] = [withSymbol[0].prefix, withSymbol[1].prefix];
  return [
    { ...positive, prefix: makeUp(p, n, measure) + positive.prefix },
    { ...negative, prefix: makeUp(n, p, measure) + negative.prefix },
  ];
}
