import { type LocaleLike, registerCategory } from "@loc/core";

/** `LC_WEATHER` in one locale. */
export interface WeatherData {
  /** `C` or `F`. */
  readonly temperature_unit: string;
  /** North, east, south and west, as a forecast abbreviates them. */
  readonly compass: readonly string[];
}

/** The category, and its environment variable. */
export const LC_WEATHER = "LC_WEATHER";
/** The `nl_langinfo` item for the unit of temperatures. */
export const TEMPERATURE_UNIT = "TEMPERATURE_UNIT";
/** The `nl_langinfo` item for the four points of the compass. */
export const COMPASS = "COMPASS";

declare module "@loc/core" {
  interface Categories {
    LC_WEATHER: true;
  }
  interface LangInfoItems {
    TEMPERATURE_UNIT: true;
    COMPASS: true;
  }
}

const ENGLISH = ["N", "E", "S", "W"];
const COMPASSES = new Map([
  ["de", ["N", "O", "S", "W"]],
  ["es", ["N", "E", "S", "O"]],
  ["fr", ["N", "E", "S", "O"]],
]);

const weather = registerCategory<WeatherData>({
  name: LC_WEATHER,
  c: { temperature_unit: "C", compass: ENGLISH },
  keywords: {
    temperature_unit: {
      type: "string",
      check: (unit) => (unit === "C" || unit === "F" ? undefined : 'must be "C" or "F"'),
    },
    compass: { type: "strings", length: [4, 4], default: ENGLISH },
  },
  items: { TEMPERATURE_UNIT: "temperature_unit", COMPASS: "compass" },
});

weather.provide(({ language, territory }) => ({
  temperature_unit: territory === "US" ? "F" : "C",
  compass: COMPASSES.get(language) ?? ENGLISH,
}));

/** A temperature in the locale's unit, to the nearest degree. */
export function formatTemperature(celsius: number, locale?: LocaleLike): string {
  const unit = weather.data(locale).temperature_unit;
  return `${Math.round(unit === "F" ? celsius * 1.8 + 32 : celsius)} °${unit}`;
}
