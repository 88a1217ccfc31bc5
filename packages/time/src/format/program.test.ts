import fc from "fast-check";
import { expect, test } from "vitest";
import { time } from "../category.ts";
import { conventionsOf } from "../conventions.ts";
import "../index.ts";
import { toInstant } from "../instant.ts";
import { Compiler } from "./compile.ts";
import { run, runPlainly, toProgram } from "./program.ts";

const directive = fc
  .tuple(
    fc.constantFrom("", "", "-", "^", "_5"),
    fc.constantFrom("", "", "E", "O"),
    fc.constantFrom(..."aAbBcCdDeFgGHIjklmMnNpPrRsSTuUVwWxXyYzZ%", ":z"),
    fc.constantFrom("", " ", ", "),
  )
  .map((parts) => `%${parts.join("")}`);

const compile = (format, locale) =>
  toProgram(new Compiler(conventionsOf(time.data(locale)), false).compile(format));

test("looking up gives what printing gives", () => {
  // These steps come back to the same day, minute or second with the other two changed.
  const steps = fc.array(fc.constantFrom(1, 1e3, 6e4, 36e5, 864e5, -864e5, 1.6e10), { minLength: 20 });
  const start = fc.oneof(fc.integer({ min: -3e12, max: 1e13 }), fc.integer({ min: -8e15, max: 8e15 }));
  const locale = fc.constantFrom("C", "ja_JP.UTF-8", "fa_IR", "ru_RU.UTF-8");
  fc.assert(
    fc.property(
      fc.array(directive, { maxLength: 8 }),
      locale,
      start,
      steps,
      (directives, locale, at, steps) => {
        const program = compile(directives.join(""), locale);
        for (const step of steps) {
          at += step;
          for (const zone of [
            "UTC",
            "Europe/London",
            "America/St_Johns",
            "AAA-1BBB,M3.5.0,M10.5.0/3",
            "CCC-1",
            "AAA-2",
          ])
            expect(run(program, at, zone)).toBe(runPlainly(program, toInstant(at, zone)));
        }
      },
    ),
    { numRuns: 300 },
  );
});

test("an abbreviation is printed when there are no more keys for it", () => {
  const program = compile("%S %Z %z", "C");
  for (let i = 0; i < 2100; i++) expect(run(program, 1000, `<N${1000 + i}>-1`)).toBe(`01 N${1000 + i} +0100`);
});

test("the tables of all formats together are bounded", () => {
  const programs = Array.from({ length: 20 }, () => compile("%F", "C"));
  for (const program of programs)
    for (let page = 0; page < 500; page++) {
      const date = new Date(page * 128 * 864e5);
      expect(run(program, date, "UTC")).toBe(date.toISOString().slice(0, 10));
    }
  expect(programs.flatMap(([{ texts }]) => texts.filter(Boolean)).length).toBeLessThanOrEqual(2048);
});
