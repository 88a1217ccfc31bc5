import { constants } from "node:fs";
import { dirname } from "node:path";
import { LocaleError, quote } from "@loc/core";
import { statOf } from "../files/identity.ts";
import { warn } from "../report.ts";
import { writeAtomically } from "../write-atomically.ts";
import { writeInPlace } from "../write-in-place.ts";
import { readCatalogFile } from "./catalog-folder.ts";
import { type Catalog, merge } from "./merge.ts";
import { UTF8 } from "./po/charsets.ts";
import type { Po } from "./po/entry.ts";
import { BLANK_HEADER, UTF8_TYPE, withField } from "./po/header.ts";
import { decodePoFile, encodePoFile, type PoFile, type Storage } from "./po/po-file.ts";

/** A catalog as it was read. */
export interface Loaded extends PoFile {
  readonly bytes: Buffer;
}

/** As with `msgmerge --update`, a newer date in the template's header is no reason to write. */
function needsWriting({ messages: before }: Po, { messages: after }: Po): boolean {
  return before.length !== after.length || before.some((entry, i) => entry !== after[i]);
}

/** The bytes of a catalog in its own charset, or else in UTF-8. */
function encode(catalog: Catalog, storage: Storage): { bytes: Buffer; converted?: true } {
  try {
    return { bytes: encodePoFile(catalog, storage) };
  } catch (error) {
    if (!(error instanceof LocaleError && error.code === "EILSEQ")) throw error;
    const header = withField(catalog.header, "Content-Type", UTF8_TYPE);
    return { bytes: encodePoFile({ ...catalog, header }, { ...storage, codec: UTF8 }), converted: true };
  }
}

/**
 * A rename leaves the old catalog or the new even if the process is killed. But it would cut hard links and drop an
 * ACL, which shows as the group's right to write. So such a file is written in place, from a finished copy beside it.
 */
function replace(path: string, bytes: Buffer): Promise<void> {
  const { nlink, mode } = statOf(path);
  const isShared = nlink > 1n || (process.platform !== "win32" && Number(mode) & constants.S_IWGRP);
  return isShared ? writeInPlace(path, [bytes], { folders: [dirname(path)] }) : writeAtomically(path, bytes);
}

/** Reads a catalog. */
export async function loadCatalog(path: string): Promise<Loaded> {
  const bytes = readCatalogFile(path);
  return { ...(await decodePoFile(bytes, path)), bytes };
}

/** Merges a template into a catalog's file, and gives what the file holds then: `old` itself if it needed no change. */
export async function updateCatalog(
  path: string,
  old: Loaded,
  template: Po,
  guesses: boolean,
): Promise<Loaded> {
  const header = old.po.header ?? withField(BLANK_HEADER, "Content-Type", UTF8_TYPE);
  const { catalog, shortened } = await merge({ ...old.po, header }, template, guesses);
  if (!needsWriting(old.po, catalog)) return old;

  const { bytes, converted } = encode(catalog, old);
  if (!old.bytes.equals(readCatalogFile(path)))
    throw new Error(`${path} was saved during the update, so it stays as it is. Run the update again.`);
  await replace(path, bytes);
  if (converted) warn(`${path} is now in UTF-8, since its charset lacks a character of the template.`);
  for (const { msgid, forms } of shortened) {
    const dropped = forms.slice(1).map(({ value }) => JSON.stringify(value));
    warn(`${path}: ${quote(msgid.value)} is no longer plural, so it loses the forms ${dropped.join(", ")}.`);
  }
  return { ...old, po: catalog, bytes };
}
