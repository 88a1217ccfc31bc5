import type { MessagesData } from "@loc/messages";
import type { CompiledFile } from "./compiled-file.ts";

/** Reads a compiled `LC_MESSAGES`. */
export function readMessages(file: CompiledFile): MessagesData {
  return { yesexpr: file.text(0), noexpr: file.text(1), yesstr: file.text(2), nostr: file.text(3) };
}
