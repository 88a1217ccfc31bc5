/** A program that uses each library of the first release, across an `await`. */
export const SAMPLE_PROGRAM = `
  import { sortByLocale } from "@loc/collate";
  import { defineLocale, nl_langinfo, withLocale } from "@loc/core";
  import { mbstowcs, toUpper } from "@loc/ctype";
  import "@loc/gnu";
  import { compileLocale } from "@loc/localedef";
  import { addCatalog, dgettext } from "@loc/messages";
  import { strfmon, strfmon_l } from "@loc/strfmon";
  import "@loc/system";
  import { strftime } from "@loc/time";

  addCatalog("shop", "de", 'msgid "Total"\\nmsgstr "Summe"');
  defineLocale("mine", compileLocale('LC_MONETARY\\ncopy "en_GB"\\nEND LC_MONETARY\\n'));
  withLocale("de_DE.UTF-8", async () => {
    await new Promise((resolve) => setTimeout(resolve, 1));
    console.log([
      dgettext("shop", "Total"), strfmon("%n", 1234.5), strfmon_l("mine", "%n", 1),
      strftime("%B %Z", 0, { timeZone: "Asia/Tokyo" }), sortByLocale(["z", "ä", "B"]).join(""),
      toUpper("i", "tr_TR.UTF-8"), mbstowcs(Uint8Array.of(0xa4, 0xa2), "ja_JP.EUC-JP"), nl_langinfo("_NL_PAPER_WIDTH"),
    ].join("|"));
  });`;

/** What it prints. */
export const SAMPLE_OUTPUT = "Summe|1.234,50 €|£1.00|Januar JST|äBz|İ|あ|210";

/** A program that uses `@loc/releases`. */
export const OTHER_GLIBC_PROGRAM = `
    import { diffLocales, glibcLocale, useGlibc } from "@loc/releases";
    import { strfmon_l } from "@loc/strfmon";
    const [before, after] = ["2.36", "2.41"].map((release) => glibcLocale(release, "th_TH.UTF-8"));
    useGlibc("2.41");
    console.log(strfmon_l("bg_BG.UTF-8", "%n", 5), diffLocales(before, after).some(({ category }) => category === "LC_COLLATE"));`;

/** What it prints. */
export const OTHER_GLIBC_OUTPUT = "5,00 € true";
