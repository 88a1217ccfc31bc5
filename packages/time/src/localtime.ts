import { type Instant, instantAt, momentOf, toInstant } from "./instant.ts";
import type { Time, Tm } from "./tm.ts";
import { isDaylight } from "./zones/daylight.ts";
import { findZone, findZoneIfAny } from "./zones/find-zone.ts";
import { fixedZone } from "./zones/zone.ts";

const GMT = /* @__PURE__ */ fixedZone(0, "GMT");

function toTm(instant: Instant): Tm {
  const { zone, seconds } = instant;
  const { tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday, tm_yday, tm_gmtoff } =
    momentOf(instant);
  const tm_isdst = Number(isDaylight(zone, seconds));
  const tm_zone = zone.abbreviationAt(seconds, tm_gmtoff);
  return {
    tm_sec,
    tm_min,
    tm_hour,
    tm_mday,
    tm_mon,
    tm_year,
    tm_wday,
    tm_yday,
    tm_isdst,
    tm_gmtoff,
    tm_zone,
  };
}

/**
 * Breaks a time down on a zone's clock: by default that of a `ZonedDateTime`, or else the process's. A `Tm` stands
 * for the instant that its `tm_gmtoff` gives.
 *
 * @example localtime(0, "Asia/Tokyo").tm_hour // 9
 */
export function localtime(time: Time, timeZone?: string): Tm {
  const instant = toInstant(time, timeZone);
  return toTm(instant.tm ? instantAt(instant.seconds * 1000, findZone(timeZone)) : instant);
}

/** Breaks a time down in UTC. As in glibc, `tm_zone` is `GMT`, and the process's zone says if leap seconds count. */
export function gmtime(time: Time): Tm {
  const leapsAt = findZoneIfAny()?.leapsAt;
  const zone = leapsAt ? fixedZone(0, "GMT", leapsAt) : GMT;
  const { seconds, tm } = toInstant(time, "UTC");
  // A `Tm` was read in UTC, which counts no leap seconds.
  return toTm(instantAt(seconds * 1000, tm ? GMT : zone));
}
