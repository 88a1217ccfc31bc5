import { nl_langinfo } from "@loc/core";
import { eachLocale, langinfo } from "@loc/glibc";
import { NOEXPR, NOSTR, YESEXPR, YESSTR } from "@loc/messages";
import type { Suite } from "../suite.ts";

const MESSAGES = 0x50000;
const ITEMS = [YESEXPR, NOEXPR, YESSTR, NOSTR] as const;

/** The `nl_langinfo` items of `LC_MESSAGES`. */
export default {
  *cases() {
    for (const locale of eachLocale()) yield [locale, [], ITEMS.map((_, i) => langinfo(MESSAGES + i))];
  },
  ask: (locale) => ITEMS.map((item) => nl_langinfo(item, locale)),
  recorded: 501,
} satisfies Suite<[]>;
