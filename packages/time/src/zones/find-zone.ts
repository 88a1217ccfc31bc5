import { expectString, LocaleError, memoize, quote } from "@loc/core";
import { ianaZone } from "./iana-zone.ts";
import { posixZone } from "./posix-zone.ts";
import { fixedZone, parseOffset, type Zone } from "./zone.ts";

const UTC = fixedZone(0, "UTC");
const ISO_OFFSET = /^([-+](?:[01]\d|2[0-3])):?([0-5]\d)?$/;
/** More than tzdata has names. */
const KEPT_ZONES = 1024;

const lookUp = memoize((name): Zone | undefined => {
  // UTC needs no `Intl`, whose first use takes milliseconds.
  if (/^(etc\/)?utc$/i.test(name)) return UTC;
  const offset = ISO_OFFSET.exec(name);
  if (offset) return fixedZone(parseOffset(offset.slice(1).join(":")));
  return ianaZone(name.toLowerCase()) ?? posixZone(name);
}, KEPT_ZONES);

function refuse(name: string, place = ""): never {
  const advice = "Use a name like Europe/Berlin, an offset like +05:30, or a POSIX rule like JST-9.";
  throw new LocaleError("EINVAL", `Unknown time zone ${quote(name)}${place}. ${advice}`);
}

/** The zone of a value of `TZ`, which may be the path of a file of tzdata. */
const zoneOfVariable = memoize((value): Zone => {
  const name = value.replace(/^:?(.*\/zoneinfo\/)?(posix\/)?/, "");
  if (name !== "/etc/localtime") return name ? (lookUp(name) ?? refuse(value, " in TZ")) : UTC;
  return lookUp(new Intl.DateTimeFormat().resolvedOptions().timeZone ?? "UTC") ?? UTC;
});

/** The zone of a `timeZone` argument. Without one it is the process's, which a change to `TZ` changes at once. */
export function findZone(name: string | undefined): Zone {
  if (name === "UTC") return UTC;
  if (name == null) return zoneOfVariable(globalThis.process?.env?.TZ ?? "/etc/localtime");
  expectString(name, "the time zone");
  return lookUp(name) ?? refuse(name);
}
