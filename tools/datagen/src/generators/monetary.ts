import { readMonetary } from "@loc/system/compiled/monetary";
import type { Generator } from "../generator.ts";
import { keywordTable } from "../keyword-table.ts";

export default (() => ({ "table.ts": keywordTable("LC_MONETARY", readMonetary) })) satisfies Generator;
