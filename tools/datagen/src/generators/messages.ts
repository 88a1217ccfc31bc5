import { readMessages } from "@loc/system/compiled/messages";
import type { Generator } from "../generator.ts";
import { keywordTable } from "../keyword-table.ts";

export default (() => ({ "table.ts": keywordTable("LC_MESSAGES", readMessages) })) satisfies Generator;
