// The category's `nl_langinfo` items.

/** Sunday, abbreviated. */
export const ABDAY_1 = "ABDAY_1";
/** Monday, abbreviated. */
export const ABDAY_2 = "ABDAY_2";
/** Tuesday, abbreviated. */
export const ABDAY_3 = "ABDAY_3";
/** Wednesday, abbreviated. */
export const ABDAY_4 = "ABDAY_4";
/** Thursday, abbreviated. */
export const ABDAY_5 = "ABDAY_5";
/** Friday, abbreviated. */
export const ABDAY_6 = "ABDAY_6";
/** Saturday, abbreviated. */
export const ABDAY_7 = "ABDAY_7";
/** Sunday. */
export const DAY_1 = "DAY_1";
/** Monday. */
export const DAY_2 = "DAY_2";
/** Tuesday. */
export const DAY_3 = "DAY_3";
/** Wednesday. */
export const DAY_4 = "DAY_4";
/** Thursday. */
export const DAY_5 = "DAY_5";
/** Friday. */
export const DAY_6 = "DAY_6";
/** Saturday. */
export const DAY_7 = "DAY_7";
/** January within a date, abbreviated. */
export const ABMON_1 = "ABMON_1";
/** February within a date, abbreviated. */
export const ABMON_2 = "ABMON_2";
/** March within a date, abbreviated. */
export const ABMON_3 = "ABMON_3";
/** April within a date, abbreviated. */
export const ABMON_4 = "ABMON_4";
/** May within a date, abbreviated. */
export const ABMON_5 = "ABMON_5";
/** June within a date, abbreviated. */
export const ABMON_6 = "ABMON_6";
/** July within a date, abbreviated. */
export const ABMON_7 = "ABMON_7";
/** August within a date, abbreviated. */
export const ABMON_8 = "ABMON_8";
/** September within a date, abbreviated. */
export const ABMON_9 = "ABMON_9";
/** October within a date, abbreviated. */
export const ABMON_10 = "ABMON_10";
/** November within a date, abbreviated. */
export const ABMON_11 = "ABMON_11";
/** December within a date, abbreviated. */
export const ABMON_12 = "ABMON_12";
/** January within a date. */
export const MON_1 = "MON_1";
/** February within a date. */
export const MON_2 = "MON_2";
/** March within a date. */
export const MON_3 = "MON_3";
/** April within a date. */
export const MON_4 = "MON_4";
/** May within a date. */
export const MON_5 = "MON_5";
/** June within a date. */
export const MON_6 = "MON_6";
/** July within a date. */
export const MON_7 = "MON_7";
/** August within a date. */
export const MON_8 = "MON_8";
/** September within a date. */
export const MON_9 = "MON_9";
/** October within a date. */
export const MON_10 = "MON_10";
/** November within a date. */
export const MON_11 = "MON_11";
/** December within a date. */
export const MON_12 = "MON_12";
/** January on its own. */
export const ALTMON_1 = "ALTMON_1";
/** February on its own. */
export const ALTMON_2 = "ALTMON_2";
/** March on its own. */
export const ALTMON_3 = "ALTMON_3";
/** April on its own. */
export const ALTMON_4 = "ALTMON_4";
/** May on its own. */
export const ALTMON_5 = "ALTMON_5";
/** June on its own. */
export const ALTMON_6 = "ALTMON_6";
/** July on its own. */
export const ALTMON_7 = "ALTMON_7";
/** August on its own. */
export const ALTMON_8 = "ALTMON_8";
/** September on its own. */
export const ALTMON_9 = "ALTMON_9";
/** October on its own. */
export const ALTMON_10 = "ALTMON_10";
/** November on its own. */
export const ALTMON_11 = "ALTMON_11";
/** December on its own. */
export const ALTMON_12 = "ALTMON_12";
/** January on its own, abbreviated. */
export const _NL_ABALTMON_1 = "_NL_ABALTMON_1";
/** February on its own, abbreviated. */
export const _NL_ABALTMON_2 = "_NL_ABALTMON_2";
/** March on its own, abbreviated. */
export const _NL_ABALTMON_3 = "_NL_ABALTMON_3";
/** April on its own, abbreviated. */
export const _NL_ABALTMON_4 = "_NL_ABALTMON_4";
/** May on its own, abbreviated. */
export const _NL_ABALTMON_5 = "_NL_ABALTMON_5";
/** June on its own, abbreviated. */
export const _NL_ABALTMON_6 = "_NL_ABALTMON_6";
/** July on its own, abbreviated. */
export const _NL_ABALTMON_7 = "_NL_ABALTMON_7";
/** August on its own, abbreviated. */
export const _NL_ABALTMON_8 = "_NL_ABALTMON_8";
/** September on its own, abbreviated. */
export const _NL_ABALTMON_9 = "_NL_ABALTMON_9";
/** October on its own, abbreviated. */
export const _NL_ABALTMON_10 = "_NL_ABALTMON_10";
/** November on its own, abbreviated. */
export const _NL_ABALTMON_11 = "_NL_ABALTMON_11";
/** December on its own, abbreviated. */
export const _NL_ABALTMON_12 = "_NL_ABALTMON_12";
/** What marks a time before noon. */
export const AM_STR = "AM_STR";
/** What marks a time from noon on. */
export const PM_STR = "PM_STR";
/** The format of a date and time: `%c`. */
export const D_T_FMT = "D_T_FMT";
/** The format of a date: `%x`. */
export const D_FMT = "D_FMT";
/** The format of a time: `%X`. */
export const T_FMT = "T_FMT";
/** The format of a time on the 12-hour clock: `%r`. */
export const T_FMT_AMPM = "T_FMT_AMPM";
/** The eras, joined by `;`. Each is `direction:offset:start:end:name:format`. */
export const ERA = "ERA";
/** The format of a year in an era. No bundled locale has one. */
export const ERA_YEAR = "ERA_YEAR";
/** The format of a date in an era: `%Ex`. */
export const ERA_D_FMT = "ERA_D_FMT";
/** The format of a date and time in an era: `%Ec`. */
export const ERA_D_T_FMT = "ERA_D_T_FMT";
/** The format of a time in an era: `%EX`. */
export const ERA_T_FMT = "ERA_T_FMT";
/** The locale's own numbers from 0, joined by `;`. */
export const ALT_DIGITS = "ALT_DIGITS";
/** The default format of the `date` command. */
export const _DATE_FMT = "_DATE_FMT";
/** The number of days in a week. */
export const _NL_TIME_WEEK_NDAYS = "_NL_TIME_WEEK_NDAYS";
/** A date, as YYYYMMDD, from whose weekday the first weekday and workday are counted. */
export const _NL_TIME_WEEK_1STDAY = "_NL_TIME_WEEK_1STDAY";
/** The least number of days in a year's first week. */
export const _NL_TIME_WEEK_1STWEEK = "_NL_TIME_WEEK_1STWEEK";
/** The day that a calendar shows first, where 1 is the weekday of `_NL_TIME_WEEK_1STDAY`. */
export const _NL_TIME_FIRST_WEEKDAY = "_NL_TIME_FIRST_WEEKDAY";
/** The first working day, where 1 is the weekday of `_NL_TIME_WEEK_1STDAY`. */
export const _NL_TIME_FIRST_WORKDAY = "_NL_TIME_FIRST_WORKDAY";
/** How a calendar runs: 1 from left to right, 2 from the top down, 3 from right to left. */
export const _NL_TIME_CAL_DIRECTION = "_NL_TIME_CAL_DIRECTION";
/** The source's `timezone` keyword, which nothing heeds. */
export const _NL_TIME_TIMEZONE = "_NL_TIME_TIMEZONE";
