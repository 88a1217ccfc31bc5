import { warnOnce } from "./warn-once.ts";

/** The file of a stack's first frame. It stands in for `import.meta.url`, which CommonJS transforms refuse. */
const placeOf = ({ stack }: Error): string | undefined =>
  /[(@ ]((?:\w+:)?[/\\].*?:\d+:\d+)/.exec(stack!)?.[1];

/** Warns if another copy of core is loaded, since neither would see the other's categories or current locale. */
export function noteThisCopy(): void {
  const own = new Error();
  const first = ((globalThis as Record<symbol, Error>)[Symbol.for("loc.core")] ??= own);
  // The same place again is a module that a test runner or a development server has reloaded.
  if (first === own || placeOf(first) === placeOf(own)) return;
  warnOnce(
    `Two copies of @loc/core share no locale: ${placeOf(first)} and ${placeOf(own)}. If two are installed, try ` +
      "npm dedupe. If a bundler made them, keep @loc packages external, as with serverExternalPackages in Next.js.",
  );
}
