import type { Stats } from "node:fs";
import { LocaleError, quote } from "@loc/core";
import { tzifZone } from "./tzif-zone.ts";
import { check, HEADER_SIZE } from "./tzif.ts";
import type { Zone } from "./zone.ts";

/** 4 MiB, a thousand times the largest file of tzdata. */
const MOST_BYTES = 2 ** 22;

interface DenoGlobal {
  Deno?: { permissions: { querySync(query: object): { state: string } } };
}

/**
 * The zone in the file that `TZ` names, which is under `TZDIR` unless the name is absolute. A link whose file is not
 * installed gives its target. No file, no file system, or a sandbox that hides it gives `undefined`.
 */
export function readZoneFile(name: string): Zone | string | undefined {
  const fs = globalThis.process?.getBuiltinModule?.("node:fs");
  let path = name;
  let stats: Stats;
  try {
    if (name[0] !== "/") path = `${process.env.TZDIR || "/usr/share/zoneinfo"}/${name}`;
    // Deno would stop to ask its user.
    if ((globalThis as DenoGlobal).Deno?.permissions.querySync({ name: "read", path }).state === "prompt")
      return undefined;
    stats = fs.statSync(path);
  } catch {
    try {
      return fs.readlinkSync(path);
    } catch {
      return undefined;
    }
  }
  try {
    // A pipe, a device, or a file of /proc, whose size is 0, might never end.
    check(stats.isFile() && stats.size >= HEADER_SIZE && stats.size <= MOST_BYTES);
    return tzifZone(fs.readFileSync(path));
  } catch (cause) {
    const message = `${quote(path)} is damaged, unreadable or no time zone file. Mend it, or set TZ.`;
    throw new LocaleError("EINVAL", message, { cause, file: path });
  }
}
