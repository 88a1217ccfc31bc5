import { basename } from "node:path";
import { readBytes } from "../input.ts";
import type { Po } from "./po/entry.ts";
import { decodePoFile } from "./po/po-file.ts";

/** The messages that a program has. */
export interface Template extends Po {
  /** The template's name without `.pot`, which is also that of its catalogs. */
  readonly domain: string;
}

/** Reads a template. One without messages is refused: a failed extraction would make every translation obsolete. */
export async function readTemplate(path: string): Promise<Template> {
  const domain = /^(.+)\.pot$/is.exec(basename(path))?.[1];
  if (!domain)
    throw new Error(`${path} is no template's name. For catalogs named shop.po, it must be shop.pot.`);
  const { po } = await decodePoFile(await readBytes(path), path);
  const messages = po.messages.filter(({ obsolete }) => !obsolete);
  if (!messages.length) throw new Error(`${path} has no messages. Did the extractor find your sources?`);
  return { ...po, messages, domain };
}
