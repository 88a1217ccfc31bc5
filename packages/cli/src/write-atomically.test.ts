import {
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { writeAtomically } from "./write-atomically.ts";

const folder = mkdtempSync(join(tmpdir(), "loc-write-"));
afterAll(() => rmSync(folder, { recursive: true }));

test("a file is replaced by another, behind its link and with its mode, and nothing else is left", async () => {
  const [file, link] = [join(folder, "file"), join(folder, "link")];
  writeFileSync(file, "old", { mode: 0o600 });
  symlinkSync(file, link);
  const old = statSync(file);
  await writeAtomically(link, "new");
  expect([readFileSync(file, "utf8"), statSync(file).mode, lstatSync(link).isSymbolicLink()]).toEqual([
    "new",
    old.mode,
    true,
  ]);
  expect(statSync(file).ino).not.toBe(old.ino);
  expect(readdirSync(folder).sort()).toEqual(["file", "link"]);
});

test("a failure names the file", async () => {
  const path = join(folder, "none", "file");
  await expect(writeAtomically(path, "")).rejects.toThrow(`Cannot write ${path}: no such file or directory.`);
});

test("an error in the middle of the contents passes, and leaves the file as it was", async () => {
  const inner = mkdtempSync(join(folder, "inner"));
  const file = join(inner, "file");
  writeFileSync(file, "old");
  async function* failing() {
    yield Buffer.from("new");
    throw new Error("Bad input.");
  }
  await expect(writeAtomically(file, failing())).rejects.toThrow(/^Bad input\.$/);
  expect([readFileSync(file, "utf8"), readdirSync(inner)]).toEqual(["old", ["file"]]);
});
