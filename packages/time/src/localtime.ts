import { type Moment, momentOfMilliseconds, toMoment } from "./moment.ts";
import type { Time, Tm } from "./tm.ts";
import { isDaylight } from "./zones/daylight.ts";
import { findZone } from "./zones/find-zone.ts";
import { fixedZone, type Zone } from "./zones/zone.ts";

const GMT = /* @__PURE__ */ fixedZone(0, "GMT");

function renew({ seconds }: Moment, zone: Zone): Moment {
  return momentOfMilliseconds(seconds * 1000, zone, 0);
}

function toTm(moment: Moment): Tm {
  const { tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday, tm_yday, tm_gmtoff } = moment;
  const tm_isdst = Number(isDaylight(moment.zone, moment.seconds));
  const tm_zone = moment.zone.abbreviationAt(moment.seconds, tm_gmtoff);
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
  const moment = toMoment(time, timeZone);
  const isTm = moment.tm_isdst !== undefined;
  return toTm(isTm ? renew(moment, findZone(timeZone)) : moment);
}

/** Breaks a time down in UTC. As in glibc, `tm_zone` is `GMT`. */
export function gmtime(time: Time): Tm {
  return toTm(renew(toMoment(time, "UTC"), GMT));
}
