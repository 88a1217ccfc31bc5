// Only the compiler reads this: importing the package makes its names, and no others, valid arguments.
import { matchLocale, nl_langinfo, registerCategory, setlocale } from "@loc/core";
import { COMPASS, LC_WEATHER } from "./index.ts";

setlocale(LC_WEATHER, "");
nl_langinfo(COMPASS);
// @ts-expect-error No category has this item.
nl_langinfo("WIND_UNIT");

registerCategory({
  name: LC_WEATHER,
  c: { size: 1, names: ["a"] },
  keywords: { size: { type: "char" }, names: { type: "strings" } },
});
// @ts-expect-error A keyword's type must be that of its value.
registerCategory({ name: LC_WEATHER, c: { size: 1 }, keywords: { size: { type: "string" } } });
// @ts-expect-error So must a list's.
registerCategory({ name: LC_WEATHER, c: { names: ["a"] }, keywords: { names: { type: "integers" } } });

matchLocale(new Headers().get("Accept-Language"), ["de", "en"]) satisfies "de" | "en" | undefined;
