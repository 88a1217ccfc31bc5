import { readNumeric } from "@loc/system/compiled/numeric";
import type { Generator } from "../generator.ts";
import { keywordTable } from "../keyword-table.ts";

export default (() => ({ "table.ts": keywordTable("LC_NUMERIC", readNumeric) })) satisfies Generator;
