import { LC_MEASUREMENT, type LocaleLike } from "@loc/core";
import { TABLE } from "./generated/measurement.ts";
import { registerGnuCategory } from "./register.ts";

/** `LC_MEASUREMENT` in one locale. */
export interface MeasurementData {
  /** 1 for metric units, 2 for those of the US, 3 for others. */
  readonly measurement: number;
}

const measurement = registerGnuCategory<MeasurementData>(LC_MEASUREMENT, TABLE, {
  c: { measurement: 1 },
  keywords: { measurement: { type: "integer", range: [1, 3] } },
});

/**
 * Whether metric or US units are usual. The category is `LC_MEASUREMENT`.
 *
 * @example measurementInfo("en_US.UTF-8").measurement // 2
 */
export function measurementInfo(locale?: LocaleLike): MeasurementData {
  return measurement.data(locale);
}
