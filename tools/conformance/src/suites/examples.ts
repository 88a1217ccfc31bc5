import { readPages, statedOutput } from "../examples/read-examples.ts";
import { runExamples } from "../examples/run-examples.ts";
import type { Suite } from "../suite.ts";

/** The pages whose examples run Debian's tools print what they say. `npm test` runs the other pages. */
export default {
  cases: () =>
    readPages()
      .filter((page) => page.needsDebian)
      .map((page) => ["C", [page.path], statedOutput(page)]),
  ask: (_, path) => runExamples(readPages().find((page) => page.path === path)!),
  recorded: 0,
} satisfies Suite<[path: string]>;
