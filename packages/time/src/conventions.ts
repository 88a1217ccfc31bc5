import type { TimeData, TimeTexts } from "./data.ts";
import { type Era, parseEra } from "./era.ts";
import { C_TIME } from "./keywords.ts";

/** A locale's texts, as `strftime` and `strptime` use them. */
export interface Conventions extends TimeTexts {
  readonly eras: readonly Era[];
  /** The length of the longest text. */
  readonly longest: number;
}

/** Prepares a locale's data. */
export function conventionsOf(data: TimeData): Conventions {
  const texts = { ...data, ...data.wide };
  const all = Object.values(texts).flat();
  const longest = all.reduce((most: number, text) => Math.max(most, `${text}`.length), 0);
  return { ...texts, longest, eras: texts.era.flatMap((entry) => parseEra(entry) ?? []) };
}

/** The format that a conversion such as `c` or `Ex` stands for, if it stands for one. */
export function formatOf(texts: TimeTexts, letter: string, modifier: string): string | undefined {
  const isEra = modifier === "E";
  const formats: Record<string, string> = {
    c: (isEra && texts.era_d_t_fmt) || texts.d_t_fmt,
    x: (isEra && texts.era_d_fmt) || texts.d_fmt,
    X: (isEra && texts.era_t_fmt) || texts.t_fmt,
    r: texts.t_fmt_ampm,
    D: C_TIME.d_fmt,
    F: "%Y-%m-%d",
    R: "%H:%M",
    T: C_TIME.t_fmt,
  };
  return formats[letter];
}
