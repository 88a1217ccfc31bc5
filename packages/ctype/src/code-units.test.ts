import fc from "fast-check";
import { test, vi } from "vitest";

test.each(["with", "without"])("code units become a string %s Node's Buffer", async (kind) => {
  vi.resetModules();
  const { Buffer } = globalThis;
  // The module looks for it while it loads. The test runner needs it again at once.
  if (kind === "without") vi.stubGlobal("Buffer", undefined);
  const { unitsToString } = await import("./code-units.ts").finally(() => vi.stubGlobal("Buffer", Buffer));
  fc.assert(
    fc.property(fc.uint16Array({ maxLength: 20_000, size: "max" }), fc.nat(5), (units, spare) => {
      const length = Math.max(units.length - spare, 0);
      return (
        unitsToString(units, length) ===
        Array.from(units, (unit) => String.fromCharCode(unit))
          .join("")
          .slice(0, length)
      );
    }),
    { numRuns: 20 },
  );
});
