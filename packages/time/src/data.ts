/** The texts of `LC_TIME`, keyed by the keywords of locale sources. */
export interface TimeTexts {
  /** Abbreviated weekdays, from Sunday. */
  readonly abday: readonly string[];
  readonly day: readonly string[];
  /** Abbreviated months, in the form that they have within a date. */
  readonly abmon: readonly string[];
  readonly mon: readonly string[];
  readonly am_pm: readonly string[];
  /** The format of `%c`. */
  readonly d_t_fmt: string;
  /** The format of `%x`. */
  readonly d_fmt: string;
  /** The format of `%X`. */
  readonly t_fmt: string;
  /** The format of `%r`. */
  readonly t_fmt_ampm: string;
  /** Each is `direction:offset:start:end:name:format`, as in POSIX. */
  readonly era: readonly string[];
  readonly era_year: string;
  readonly era_d_fmt: string;
  /** The numbers from 0, up to 99 at most. */
  readonly alt_digits: readonly string[];
  readonly era_d_t_fmt: string;
  readonly era_t_fmt: string;
  readonly timezone: string;
  /** The default format of the `date` command. */
  readonly date_fmt: string;
  /** Months, in the form that they have on their own. */
  readonly alt_mon: readonly string[];
  readonly ab_alt_mon: readonly string[];
}

/** `LC_TIME` in one locale. */
export interface TimeData extends TimeTexts {
  /** The days in a week, a date (as YYYYMMDD) that falls on `day[0]`, and the least days in a year's first week. */
  readonly week: readonly number[];
  /** The day that a calendar shows first, where 1 is the weekday of the date in `week`. */
  readonly first_weekday: number;
  readonly first_workday: number;
  /** 1 for left to right, 2 for top down, 3 for right to left. */
  readonly cal_direction: number;
  /**
   * The texts that the codeset can only approximate, as the source had them: `d’abril` where ISO-8859-1 has
   * `d'abril`. `strftime` prints these, as `wcsftime` does, while `nl_langinfo` gives the approximations.
   */
  readonly wide?: Partial<TimeTexts>;
}
