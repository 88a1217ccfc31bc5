import { expect, test } from "vitest";
import { readPages, statedOutput } from "./read-examples.ts";
import { runExamples } from "./run-examples.ts";

test.each(readPages().filter((page) => !page.needsDebian))(
  "the examples of $path print what it says",
  (page) => {
    expect(runExamples(page)).toEqual(statedOutput(page));
  },
);
