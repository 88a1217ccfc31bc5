import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { Random } from "./random.ts";
import type { Case, Suite } from "./suite.ts";

const fileOf = (name: string): URL => new URL(`../recordings/${name}.jsonl`, import.meta.url);

/** Records an even sample of a suite's cases, so that each locale gets its share. */
export function writeRecording(name: string, suite: Suite): number {
  const random = new Random(1);
  const cases = [...suite.cases(random)];
  const count = Math.min(suite.recorded, cases.length);
  const bound = (i: number): number => Math.floor((i * cases.length) / count);
  const sample = Array.from({ length: count }, (_, i) => cases[random.int(bound(i), bound(i + 1) - 1)]);
  writeFileSync(fileOf(name), sample.map((entry) => `${JSON.stringify(entry)}\n`).join(""));
  return count;
}

/** The recorded cases of a suite. */
export function readRecording(name: string): Case[] {
  if (!existsSync(fileOf(name))) return [];
  const lines = readFileSync(fileOf(name), "utf8").trimEnd().split("\n");
  return lines.map((line) => JSON.parse(line) as Case);
}
