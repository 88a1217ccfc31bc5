import { sortByLocale } from "@loc/collate";
import { bindLocale, matchLocale, newlocale, requireLocale } from "@loc/core";
import { bindtextdomain, gettext, ngettext, textdomain } from "@loc/messages";
import { sprintf } from "@loc/numeric";
import { strftime } from "@loc/time";
import { headers } from "next/headers";
import { cache } from "react";
import { euros } from "./shop";

/** English is the language of the source. Each other has a catalog in locale/. */
const LANGUAGES = ["en", "de", "pl"];

// A call that has no locale now throws, where it would have printed in the C locale.
requireLocale();
// The path starts at the working directory. The bundler would try to import a `new URL(…, import.meta.url)`.
bindtextdomain("shop", "locale");
textdomain("shop");

/** The request's locale, and functions tied to it. A visitor from Japan gets English texts with Japanese dates. */
export const getVisitor = cache(async () => {
  const accepted = (await headers()).get("Accept-Language") ?? "";
  const language = matchLocale(accepted, LANGUAGES) ?? "en";
  const locale = newlocale({ LANG: matchLocale(accepted) ?? "en_US.UTF-8", LC_MESSAGES: language });
  const functions = bindLocale(locale, { euros, gettext, ngettext, sortByLocale, sprintf, strftime });
  return { language, locale, ...functions };
});
