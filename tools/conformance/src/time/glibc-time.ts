import { bytesAt, ffi, fromWide, libc } from "@loc/glibc";
import type { Tm } from "@loc/time";

/** The `int` fields of `struct tm`, in order. `tm_gmtoff` and `tm_zone` follow them. */
const FIELDS = "sec min hour mday mon year wday yday isdst".split(" ").map((name) => `tm_${name}`);
const GMTOFF = 10;
const ZONE_BYTES = 48;
/** Marks a field that `strptime` has not touched. */
const UNSET = -99_999;

const setenv = libc("int setenv(const char *, const char *, int)");
const unsetenv = libc("int unsetenv(const char *)");
const tzset = libc("void tzset()");
const localtimeR = libc("void *localtime_r(void *, void *)");
const gmtimeR = libc("void *gmtime_r(void *, void *)");
const cMktime = libc("int64_t mktime(void *)");
const cWcsftime = libc("size_t wcsftime(void *, size_t, const wchar_t *, void *)");
const cStrptime = libc("intptr_t strptime(void *, const char *, void *)");
const addressOf = libc("intptr_t memmove(void *, void *, size_t)");

// These lie outside V8's heap, so their addresses hold.
const struct = new Int32Array(new ArrayBuffer(256));
const output = new Uint32Array(2 ** 16);
const input = Buffer.alloc(2 ** 12);

/** Sets glibc's zone. `undefined` unsets `TZ`. */
export function selectZone(zone: string | undefined): void {
  if (zone === undefined) unsetenv("TZ");
  else setenv("TZ", zone, 1);
  tzset();
}

/** Runs cases that select zones, and then puts `TZ` back. */
export function* keepingZone<T>(cases: Iterable<T>): Generator<T> {
  const { TZ } = process.env;
  yield* cases;
  selectZone(TZ);
}

function store(tm: Partial<Tm>, missing: number): void {
  struct.fill(0);
  FIELDS.forEach((field, i) => (struct[i] = (tm[field as keyof Tm] as number | undefined) ?? missing));
  new BigInt64Array(struct.buffer)[GMTOFF / 2] = BigInt(tm.tm_gmtoff ?? missing);
}

function load(): Partial<Tm> {
  const fields = [...FIELDS.map((field, i) => [field, struct[i]]), ["tm_gmtoff", struct[GMTOFF]]];
  return Object.fromEntries(fields.filter(([, value]) => value !== UNSET));
}

function breakDown(convert: typeof localtimeR, seconds: number): Tm {
  convert(BigInt64Array.of(BigInt(seconds)), struct);
  return { ...load(), tm_zone: bytesAt(ffi().decode(struct, ZONE_BYTES, "void *")).toString() } as Tm;
}

/** glibc's `localtime_r`. */
export function glibcLocaltime(seconds: number): Tm {
  return breakDown(localtimeR, seconds);
}

/** glibc's `gmtime_r`. */
export function glibcGmtime(seconds: number): Tm {
  return breakDown(gmtimeR, seconds);
}

/** What sets a time apart from the one before a change of the clock. */
function kindAt(seconds: number): string {
  localtimeR(BigInt64Array.of(BigInt(seconds)), struct);
  return `${struct[8]} ${struct[GMTOFF]} ${struct[ZONE_BYTES / 4]}`;
}

/** The first second after each change of glibc's zone, but for changes that are undone within five weeks. */
export function* changesOfZone(from: number, to: number): Generator<number> {
  const STEP = 3_000_000;
  for (let time = from, kind = kindAt(from); time < to; time += STEP) {
    if (kindAt(time + STEP) === kind) continue;
    let [before, after] = [time, time + STEP];
    while (after - before > 1) {
      const middle = Math.floor((before + after) / 2);
      if (kindAt(middle) === kind) before = middle;
      else after = middle;
    }
    kind = kindAt(time + STEP);
    yield after;
  }
}

/** glibc's `mktime`, in seconds. */
export function glibcMktime(tm: Partial<Tm>): number {
  store(tm, 0);
  return Number(cMktime(struct));
}

/** glibc's `wcsftime`, of a time in its zone or of a `struct tm` without a `tm_zone`. */
export function glibcStrftime(format: string, time: number | Partial<Tm>): string {
  if (typeof time === "number") localtimeR(BigInt64Array.of(BigInt(time)), struct);
  else store(time, 0);
  cWcsftime(output, output.length, format, struct);
  return fromWide(output);
}

/** glibc's `strptime` in a UTF-8 locale: the fields that it set, and where it ended. */
export function glibcStrptime(text: string, format: string): { tm: Partial<Tm>; end: number } | null {
  store({}, UNSET);
  input[input.write(text)] = 0;
  const end = Number(cStrptime(input, format, struct));
  if (!end) return null;
  return { tm: load(), end: input.toString("utf8", 0, end - Number(addressOf(input, input, 0))).length };
}
