import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gmtime, localtime, mktime, strftime } from "@loc/time";
import type { Random } from "../random.ts";
import type { Case, Suite } from "../suite.ts";
import {
  changesOfZone,
  glibcGmtime,
  glibcLocaltime,
  glibcStrftime,
  keepingZone,
  selectZone,
} from "../time/glibc-time.ts";
import { readIndex } from "../time/tzdata.ts";

type Args = [seconds: number, variable: string];

const ZONEINFO = "/usr/share/zoneinfo";
const FORMAT = "%F %T %Z %z";
const FROM = Date.UTC(1840, 0) / 1000;
const TO = Date.UTC(2045, 0) / 1000;
/** Two leap seconds, as the zones under `right/` count them. */
const LEAPS = [78_796_800, 1_483_228_826];

/** The first part of a file is a whole file of version 1. */
function versionOne(path: string): Buffer {
  const file = readFileSync(path);
  return file.subarray(0, file.indexOf("TZif", 4)).fill(0, 4, 5);
}

/** The values of `TZ` for zones as Debian has them, as `zic` makes them by default, with leap seconds, and of old. */
function* variables(random: Random, folder: string): Generator<string> {
  const { names } = readIndex();
  execFileSync("/usr/sbin/zic", ["-b", "slim", "-d", folder, `${ZONEINFO}/tzdata.zi`]);
  yield* random.sample(names, 150);
  for (const name of random.sample(names, 150)) yield `:${folder}/${name}`;
  for (const name of random.sample(names, 20)) yield `right/${name}`;
  for (const name of random.sample(names, 20)) {
    writeFileSync(`${folder}/${name}.1`, versionOne(`${ZONEINFO}/${name}`));
    yield `${folder}/${name}.1`;
  }
}

function* allCases(random: Random): Generator<Case<Args>> {
  const folder = mkdtempSync(join(tmpdir(), "loc-zones-"));
  try {
    for (const variable of variables(random, folder)) {
      selectZone(variable);
      const edges = [...changesOfZone(FROM, TO), ...LEAPS].flatMap((time) => [time - 1, time, time + 1]);
      const others = Array.from({ length: 20 }, (_, i) => random.int(FROM, i ? TO : 2 ** 35));
      for (const seconds of [...edges, ...others])
        yield [
          "C",
          [seconds, variable],
          [glibcLocaltime(seconds), glibcStrftime(FORMAT, seconds), glibcGmtime(seconds), seconds],
        ];
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The process's zone, over all of its history. Both sides read the same file, so any tzdata will do. */
export default {
  cases: (random) => keepingZone(allCases(random)),
  ask(_, seconds, variable) {
    if (process.env.TZ !== variable) process.env.TZ = variable;
    const tm = localtime(seconds * 1000);
    // Without `tm_isdst`, the offset alone must lead back to the time.
    const back = mktime({ ...tm, tm_isdst: undefined }).getTime() / 1000;
    return [tm, strftime(FORMAT, seconds * 1000), gmtime(seconds * 1000), back];
  },
  recorded: 0,
} satisfies Suite<Args>;
