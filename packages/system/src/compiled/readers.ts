import { readCollate } from "./collate.ts";
import type { CompiledCategory, CompiledFile } from "./compiled-file.ts";
import { readCtype } from "./ctype.ts";
import * as gnu from "./gnu.ts";
import { readMessages } from "./messages.ts";
import { readMonetary } from "./monetary.ts";
import { readNumeric } from "./numeric.ts";
import { readTime } from "./time.ts";

/** Each category's reader. The smallest file is first, since any of them tells the locale's codeset. */
export const READERS: Readonly<Record<CompiledCategory, (file: CompiledFile) => object>> = {
  LC_MEASUREMENT: gnu.readMeasurement,
  LC_PAPER: gnu.readPaper,
  LC_NUMERIC: readNumeric,
  LC_TELEPHONE: gnu.readTelephone,
  LC_MESSAGES: readMessages,
  LC_NAME: gnu.readName,
  LC_ADDRESS: gnu.readAddress,
  LC_MONETARY: readMonetary,
  LC_IDENTIFICATION: gnu.readIdentification,
  LC_TIME: readTime,
  LC_CTYPE: readCtype,
  LC_COLLATE: readCollate,
};
