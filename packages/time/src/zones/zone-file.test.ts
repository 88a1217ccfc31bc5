import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { afterAll, afterEach, describe, expect, test, vi } from "vitest";
import { gmtime, localtime, mktime, strftime, strptime } from "../index.ts";

// The expected values are those of GNU date with the same file in TZ.
const SUMMER = 1_720_000_000;
const BERLIN = {
  types: [
    [3208, 0, "LMT"],
    [3600, 0, "CET"],
    [7200, 1, "CEST"],
  ],
  changes: [
    [-2_422_054_408, 1],
    [828_234_000, 2],
    [846_378_000, 1],
  ],
  footer: "CET-1CEST,M3.5.0,M10.5.0/3",
};
const TOKYO = { types: [[32_400, 0, "JST"]], footer: "JST-9" };

function integer(value, size) {
  const bytes = Buffer.alloc(8);
  bytes.writeBigInt64BE(BigInt(value));
  return bytes.subarray(8 - size);
}

/** Writes a TZif file as RFC 9636 lays it out. */
function tzif({ version = "2", types, changes = [], leaps = [], footer = "" }) {
  const letters = types.map(([, , name]) => `${name}\0`).join("");
  const block = (size, changes) => [
    Buffer.from(`TZif${version}`.padEnd(20, "\0")),
    ...[0, 0, leaps.length, changes.length, types.length, letters.length].map((count) => integer(count, 4)),
    ...changes.map(([time]) => integer(time, size)),
    Buffer.from(changes.map(([, type]) => type)),
    ...types.flatMap(([offset, isdst, name]) => [
      integer(offset, 4),
      Buffer.of(isdst, letters.indexOf(`${name}\0`)),
    ]),
    Buffer.from(letters),
    ...leaps.flatMap(([time, sum]) => [integer(time, size), integer(sum, 4)]),
  ];
  if (version === "\0") return Buffer.concat(block(4, changes));
  return Buffer.concat([...block(4, []), ...block(8, changes), Buffer.from(`\n${footer}\n`)]);
}

const folder = fs.mkdtempSync(join(tmpdir(), "loc-zones-"));
afterAll(() => fs.rmSync(folder, { recursive: true }));
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});

/** Makes a folder of these files stand for the root of the file system. A string is the target of a link. */
function host(files, TZ) {
  const root = fs.mkdtempSync(join(folder, "root-"));
  for (const [path, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(root + path), { recursive: true });
    if (typeof content === "string") fs.symlinkSync(content, root + path);
    else fs.writeFileSync(root + path, Buffer.isBuffer(content) ? content : tzif(content));
  }
  const rooted = (name) => [name, (path, options) => fs[name](root + path, options)];
  const module = Object.fromEntries(["statSync", "readlinkSync", "readFileSync"].map(rooted));
  // A file is read when TZ changes.
  vi.stubEnv("TZ", "");
  strftime("");
  vi.stubEnv("TZ", TZ);
  vi.stubEnv("TZDIR", undefined);
  vi.spyOn(process, "getBuiltinModule").mockReturnValue(module);
  return module;
}

const show = (seconds = SUMMER, format = "%T %Z") => strftime(format, seconds * 1000);
const refusal = (message) =>
  expect.objectContaining({ name: "LocaleError", message: expect.stringMatching(message) });
const engineSays = (timeZone) =>
  vi.spyOn(Intl.DateTimeFormat.prototype, "resolvedOptions").mockReturnValue({ timeZone });

describe.each([undefined, ":/etc/localtime", "/etc/localtime"])("with TZ=%s, /etc/localtime", (TZ) => {
  test.each([
    ["a copy", { "/etc/localtime": BERLIN }],
    ["a link", { "/etc/localtime": "../srv/zone", "/srv/zone": BERLIN }],
    ["a link to tzdata that is not installed", { "/etc/localtime": "../usr/share/zoneinfo/Europe/Berlin" }],
  ])("is %s", (_, files) => {
    host(files, TZ);
    expect(show()).toBe("11:46:40 CEST");
    expect(localtime(SUMMER * 1000)).toMatchObject({ tm_isdst: 1, tm_gmtoff: 7200 });
    expect(mktime({ tm_year: 124, tm_mon: 6, tm_mday: 3, tm_hour: 11 })).toEqual(
      new Date("2024-07-03T09:00Z"),
    );
  });

  test.each([
    ["empty", { "/etc/localtime": Buffer.of() }],
    ["a folder, as Docker makes of a missing mount", { "/etc/localtime/x": BERLIN }],
    ["a zone's name in a text file", { "/etc/localtime": Buffer.from("Europe/Berlin\n") }],
    ["a link to nothing", { "/etc/localtime": "gone" }],
    ["a link to itself", { "/etc/localtime": "localtime" }],
  ])("is refused if it is %s", (_, files) => {
    host(files, TZ);
    expect(show).toThrow(refusal(/\/etc\/localtime|"(gone|localtime)" on this host/));
  });

  test("is left to the engine if it is missing, unless the engine cannot tell", () => {
    host({}, TZ);
    engineSays(undefined);
    expect(show).toThrow(refusal(/Unknown time zone.*TZ/));
    engineSays("Asia/Tokyo");
    expect(show()).toBe("18:46:40 JST");
  });
});

test.each([
  [":/srv/zone", { "/srv/zone": TOKYO }],
  ["/usr/share/zoneinfo//Asia/Tokyo", { "/usr/share/zoneinfo/Asia/Tokyo": TOKYO }],
  ["/usr/share/zoneinfo//Asia/Tokyo", {}],
  ["Asia/Tokyo", {}],
  ["Office", { "/usr/share/zoneinfo/Office": TOKYO }],
  ["Europe/Berlin", { "/usr/share/zoneinfo/Europe/Berlin": TOKYO }],
])("TZ=%s among %j", (TZ, files) => {
  host(files, TZ);
  expect(show()).toBe("18:46:40 JST");
});

test("TZDIR holds the files of TZ, and timeZone reads none", () => {
  host({ "/srv/Europe/Berlin": TOKYO, "/usr/share/zoneinfo/Europe/Berlin": BERLIN }, "Europe/Berlin");
  vi.stubEnv("TZDIR", "/srv");
  expect(show()).toBe("18:46:40 JST");
  expect(strftime("%Z", 0, { timeZone: "Europe/Berlin" })).toBe("CET");
  expect(() => strftime("%Z", 0, { timeZone: "/srv/Europe/Berlin" })).toThrow(refusal(/Unknown/));
});

test("a missing or unreadable file is named", () => {
  host({}, ":/srv/zone");
  expect(show).toThrow(refusal(/":\/srv\/zone" in TZ/));
  host({ "/srv/zone": TOKYO }, ":/srv/zone").readFileSync = () => fs.readFileSync(folder);
  expect(show).toThrow(refusal(/"\/srv\/zone" is .*unreadable/));
});

test("Deno is not made to ask for a permission", () => {
  host({ "/usr/share/zoneinfo/Asia/Tokyo": BERLIN }, "Asia/Tokyo");
  vi.stubGlobal("Deno", { permissions: { querySync: () => ({ state: "prompt" }) } });
  expect(show()).toBe("18:46:40 JST");
});

test.each(["2", "3", "4"])("version %s: the first type, the changes, then the footer", (version) => {
  host({ "/zone": { ...BERLIN, version } }, "/zone");
  const times = [-2_422_054_409, -2_422_054_408, 828_233_999, 828_234_000, 4_109_878_799, 4_109_878_800];
  expect(times.map((seconds) => show(seconds, "%F %T %Z"))).toEqual([
    "1893-03-31 23:59:59 LMT",
    "1893-04-01 00:06:32 CET",
    "1996-03-31 01:59:59 CET",
    "1996-03-31 03:00:00 CEST",
    "2100-03-28 01:59:59 CET",
    "2100-03-28 03:00:00 CEST",
  ]);
});

test.each([{ version: "\0" }, { footer: "" }])("with %j the last type holds for good", (changes) => {
  host({ "/zone": { ...BERLIN, changes: BERLIN.changes.slice(1), ...changes } }, "/zone");
  expect([show(840_000_000), show()]).toEqual(["07:20:00 CEST", "10:46:40 CET"]);
});

// This one is from RFC 9636, section 3.3.1. glibc leaves a gap at the turn of the year.
test("a footer can keep daylight saving time all year", () => {
  host({ "/zone": { version: "3", types: [[-14_400, 1, "EDT"]], footer: "EST5EDT,0/0,J365/25" } }, "/zone");
  for (let hour = -6; hour <= 6; hour++) expect(show(1_704_067_200 + hour * 3600, "%Z")).toBe("EDT");
});

test("leap seconds count, from a table that is cut at its start too", () => {
  const leaps = [
    [1_435_708_825, 26],
    [1_483_228_826, 27],
  ];
  host({ "/zone": { ...TOKYO, version: "4", leaps } }, "/zone");
  const times = [1_483_228_825, 1_483_228_826, 1_483_228_827];
  expect(times.map((time) => show(time, "%T %z"))).toEqual([
    "08:59:59 +0900",
    "08:59:60 +0900",
    "09:00:00 +0900",
  ]);
  expect(times.map((time) => mktime(localtime(time * 1000)) / 1000)).toEqual(times);
});

describe("in a zone that counts leap seconds", () => {
  const leaps = [
    [1_435_708_825, 26],
    [1_483_228_826, 27],
  ];
  const NOON = 1_577_880_027;

  test.each([
    ["2020-01-01 12:00:00 Z", NOON],
    ["2020-01-01 06:30:00 -0530", NOON],
    ["2016-12-31 23:59:59 Z", 1_483_228_825],
    ["2016-12-31 23:59:60 Z", 1_483_228_826],
    ["2017-01-01 00:00:00 Z", 1_483_228_827],
  ])("%s, with its own offset, counts them", (text, seconds) => {
    host({ "/zone": { ...TOKYO, leaps } }, "/zone");
    const { tm } = strptime(text, "%F %T %z");
    expect(mktime(tm) / 1000).toBe(seconds);
    expect(strftime("%s", tm)).toBe(String(seconds));
    expect(localtime(tm)).toEqual(localtime(seconds * 1000));
  });

  test("a Tm without an offset gets the zone's", () => {
    host({ "/zone": { ...TOKYO, leaps } }, "/zone");
    const { tm } = strptime("2020-01-01 21:00:00 JST", "%F %T %Z");
    expect(strftime("%s %::z", tm)).toBe(`${NOON} +09:00:00`);
  });

  test("gmtime counts them, as glibc's does, and a timeZone does not", () => {
    host({ "/zone": { ...TOKYO, leaps } }, "/zone");
    expect(strftime("%T", gmtime(NOON * 1000))).toBe("12:00:00");
    expect(strftime("%T", gmtime(localtime(NOON * 1000)))).toBe("12:00:00");
    expect(strftime("%T", NOON * 1000, { timeZone: "UTC" })).toBe("12:00:27");
  });
});

test("gmtime, and a Tm with an offset, do without the process's zone", () => {
  host({}, ":/srv/zone");
  expect(strftime("%T %s", gmtime(60_000))).toBe("00:01:00 60");
});

test.each([20, 24, 28, 32, 36, 40])(
  "a count at byte %i that the file cannot hold builds no list",
  (field) => {
    const module = host({ "/zone": TOKYO }, "/zone");
    const whole = tzif(TOKYO);
    for (const header of [0, whole.indexOf("TZif", 4)]) {
      const file = Buffer.from(whole);
      file.writeUInt32BE(30_000_000, header + field);
      module.readFileSync = () => file;
      const from = vi.spyOn(Array, "from");
      expect(show).toThrow(refusal(/damaged/));
      expect(from.mock.calls.filter(([list]) => list.length > 1000)).toEqual([]);
    }
  },
);

test("a file far larger than any zone's is not even read", () => {
  const module = host({ "/zone": Buffer.concat([tzif(TOKYO), Buffer.alloc(2 ** 22)]) }, "/zone");
  module.readFileSync = vi.fn(module.readFileSync);
  expect(show).toThrow(refusal(/no time zone file/));
  expect(module.readFileSync).not.toHaveBeenCalled();
});

test.each([
  { types: [] },
  { types: Array(257).fill([0, 0, "UTC"]) },
  {
    leaps: [
      [1_483_228_826, 1],
      [1_435_708_825, 2],
    ],
  },
  { types: [[1e6, 0, "FAR"]], changes: [] },
  { changes: [[0, 3]] },
  { changes: BERLIN.changes.toReversed() },
  { footer: "CET" },
])("damaged file %# is refused", (changes) => {
  host({ "/zone": { ...BERLIN, ...changes } }, "/zone");
  expect(show).toThrow(refusal(/"\/zone" is damaged/));
});

test("a file that is cut anywhere is damaged", () => {
  const module = host({ "/zone": BERLIN }, "/zone");
  for (const whole of [tzif(BERLIN), tzif({ ...TOKYO, version: "\0" })])
    for (let length = 0; length < whole.length; length++) {
      module.readFileSync = () => whole.subarray(0, length);
      expect(show).toThrow(refusal(/damaged/));
    }
});

test("a file with any byte changed gives a time or a LocaleError", () => {
  const module = host({ "/zone": BERLIN }, "/zone");
  fc.assert(
    fc.property(fc.nat(tzif(BERLIN).length - 1), fc.nat(255), (at, byte) => {
      module.readFileSync = () => tzif(BERLIN).fill(byte, at, at + 1);
      vi.stubEnv("TZ", process.env.TZ === "/zone" ? ":/zone" : "/zone");
      let result;
      try {
        result = show(SUMMER, "%F %T");
      } catch (error) {
        expect(error).toEqual(refusal(/damaged/));
        return;
      }
      expect(result).toMatch(/^2024-07-0\d \d\d:\d\d:\d\d$/);
    }),
    { numRuns: 500 },
  );
});
