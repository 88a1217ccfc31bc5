import { expectString, LocaleError, memoize, quote } from "@loc/core";
import { engineZone, ianaZone, offsetFormat } from "./iana-zone.ts";
import { posixZone } from "./posix-zone.ts";
import { readZoneFile } from "./zone-file.ts";
import { fixedZone, parseOffset, type Zone } from "./zone.ts";

const UTC = fixedZone(0, "UTC");
const ISO_OFFSET = /^([-+](?:[01]\d|2[0-3])):?([0-5]\d)?$/;
/** What a path has before the zone's name. */
const TZDATA_FOLDER = /^(.*\/zoneinfo\/+)?(posix\/)?/;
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
  const names = offsetFormat("Asia/Tokyo")
    ? "Use a name like Europe/Berlin,"
    : "This runtime's Intl lacks zones. Use";
  const advice = `${names} an offset like +05:30, or a POSIX rule like JST-9.`;
  throw new LocaleError("EINVAL", `Unknown time zone ${quote(name)}${place}. ${advice}`);
}

/** The zone of a value of `TZ`. As in glibc, a file of that name comes first. */
function zoneOfVariable(value: string | undefined): Zone {
  const path = value?.replace(/^:/, "") ?? "/etc/localtime";
  const file = path ? readZoneFile(path) : UTC;
  if (typeof file === "object") return file;
  // Windows and browsers have no such file, and nor has a container that keeps UTC.
  const name = file ?? (path === "/etc/localtime" ? engineZone() : path);
  const zone = lookUp(name.replace(TZDATA_FOLDER, ""));
  return zone ?? refuse(value ?? name, value ? " in TZ" : " on this host, which has no TZ");
}

let variable: string | undefined;
let processZone: Zone | undefined;

function readVariable(value: string | undefined): Zone {
  processZone = zoneOfVariable(value);
  variable = value;
  return processZone;
}

/** The zone of a `timeZone` argument. Without one it is the process's, which a change to `TZ` changes at once. */
export function findZone(name: string | undefined): Zone {
  if (name === "UTC") return UTC;
  if (name == null) {
    const value = globalThis.process?.env?.TZ;
    return processZone && value === variable ? processZone : readVariable(value);
  }
  expectString(name, "the time zone");
  return lookUp(name) ?? refuse(name);
}

/** The process's zone, if it can be found. For a caller that asks it only for leap seconds, and can do without. */
export function findZoneIfAny(): Zone | undefined {
  try {
    return findZone(undefined);
  } catch {
    return undefined;
  }
}
