import { quote } from "@loc/core";
import { isAnInput } from "../files/identity.ts";
import { markFailure, printable, reportError, warn, writeError } from "../report.ts";
import { writeAtomically } from "../write-atomically.ts";
import { isTaken, type Place, readCatalogFile } from "./catalog-folder.ts";
import { checkPo } from "./check-po.ts";
import { translateAlike } from "./compare-mo.ts";
import type { Entry, Po } from "./po/entry.ts";
import { type Progress, progressOf } from "./progress.ts";
import { loadCatalog, updateCatalog } from "./update-catalog.ts";

/** What is to be done with each catalog. */
export interface Jobs {
  readonly add?: readonly string[];
  readonly update?: boolean;
  readonly fuzzyMatching: boolean;
  readonly compile?: boolean;
  /** Every `.po` file of the run, and the template. No `.mo` file may be written over one. */
  readonly sources: readonly string[];
}

/** A catalog's row of the table. */
export interface Outcome {
  /** `undefined` if the catalog could not be read. */
  progress?: Progress;
  /** What was done and what is wrong, in a word or two each. */
  readonly remarks: string[];
}

/** Prints a catalog's faults, and gives its `.mo` file unless one is an error. */
async function check(bytes: Buffer, file: string): Promise<Buffer | undefined> {
  const { mo, faults, isEmpty } = await checkPo(bytes, file);
  for (const { line, severity, message } of faults)
    writeError(`${printable(`${file}:${line}: ${severity === "warning" ? "warning: " : ""}${message}.`)}\n`);
  if (!mo) markFailure();
  // A failed export leaves such a file, which must not replace a good .mo file.
  else if (isEmpty) throw new Error(`${file} has neither a header nor a translation.`);
  return mo && Buffer.from(mo);
}

function someOf([first, ...others]: readonly Entry[]): string {
  return quote(first!.msgid.value) + (others.length ? ` and ${others.length} more` : "");
}

function describeMismatch({ missing, extra }: Progress): string {
  const parts = [missing.length && `lacks ${someOf(missing)}`, extra.length && `still has ${someOf(extra)}`];
  return parts.filter(Boolean).join(", and ");
}

/** Writes a `.mo` file, unless it has those bytes already. */
async function writeMo(place: Place, mo: Buffer, sources: readonly string[]): Promise<void> {
  if (isAnInput(place.mo, sources)) throw new Error(`${place.mo} is a link to a .po file. Remove that link.`);
  const old = isTaken(place.mo) ? readCatalogFile(place.mo) : undefined;
  if (!old?.equals(mo)) await writeAtomically(place.mo, mo);
}

async function runJobs(place: Place, template: Po, jobs: Jobs, outcome: Outcome): Promise<void> {
  const { remarks } = outcome;
  const old = await loadCatalog(place.po);
  const { po, bytes } = jobs.update ? await updateCatalog(place.po, old, template, jobs.fuzzyMatching) : old;
  if (jobs.update) remarks.push(po === old.po ? "up to date" : "updated");

  outcome.progress = progressOf(po, template);
  // As with msgmerge and msginit, a translator's mistake does not fail these two.
  if ((jobs.add || jobs.update) && !jobs.compile) return;

  const mismatch = describeMismatch(outcome.progress);
  if (mismatch) {
    remarks.push("out of step");
    const report = jobs.compile ? warn : reportError;
    report(`${place.po} is out of step with the template: it ${mismatch}. Run with --update.`);
  }

  const mo = await check(bytes, place.po);
  if (!mo) remarks.push("error");
  else if (jobs.compile) {
    await writeMo(place, mo, jobs.sources);
    remarks.push("compiled");
  } else if (isTaken(place.mo) && !(await translateAlike(mo, readCatalogFile(place.mo)))) {
    remarks.push("hidden by its .mo");
    reportError(`${place.mo} differs from the .po file, and programs read it instead. Run with --compile.`);
  } else if (!mismatch) remarks.push("ok");
}

/** Updates, checks and compiles one catalog, as asked. Its errors are reported, and keep no other from its turn. */
export async function tendCatalog(place: Place, template: Po, jobs: Jobs): Promise<Outcome> {
  const outcome: Outcome = { remarks: [] };
  try {
    await runJobs(place, template, jobs, outcome);
  } catch (error) {
    reportError(error);
    outcome.remarks.push("error");
  }
  return outcome;
}
