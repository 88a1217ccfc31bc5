import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import type { Random } from "./random.ts";
import type { Case, Suite } from "./suite.ts";

const fileOf = (name: string, release?: string): URL =>
  new URL(`../recordings/${release ? `${release}/` : ""}${name}.jsonl`, import.meta.url);

/** An even sample of a suite's cases, so that each locale gets its share. */
export function sampleEvenly(suite: Suite, cases: readonly Case[], random: Random): Case[] {
  const count = Math.min(suite.recorded, cases.length);
  const bound = (i: number): number => Math.floor((i * cases.length) / count);
  return Array.from({ length: count }, (_, i) => cases[random.int(bound(i), bound(i + 1) - 1)]!);
}

/** Records cases of a suite, on another release if one is given. */
export function writeRecording(name: string, cases: readonly Case[], release?: string): void {
  mkdirSync(new URL(".", fileOf(name, release)), { recursive: true });
  writeFileSync(fileOf(name, release), cases.map((entry) => `${JSON.stringify(entry)}\n`).join(""));
}

/** The recorded cases of a suite. */
export function readRecording(name: string, release?: string): Case[] {
  if (!existsSync(fileOf(name, release))) return [];
  const lines = readFileSync(fileOf(name, release), "utf8").trimEnd().split("\n");
  return lines.map((line) => JSON.parse(line) as Case);
}
