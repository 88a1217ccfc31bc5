// Only the compiler reads this: importing the package makes its names, and no others, valid arguments.
import { nl_langinfo, setlocale } from "@loc/core";
import { COMPASS, LC_WEATHER } from "./index.ts";

setlocale(LC_WEATHER, "");
nl_langinfo(COMPASS);
// @ts-expect-error No category has this item.
nl_langinfo("WIND_UNIT");
