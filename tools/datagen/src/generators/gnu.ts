import * as gnu from "@loc/system/compiled/gnu";
import type { Generator } from "../generator.ts";
import { keywordTable } from "../keyword-table.ts";

export default (() => ({
  "paper.ts": keywordTable("LC_PAPER", gnu.readPaper),
  "name.ts": keywordTable("LC_NAME", gnu.readName),
  "address.ts": keywordTable("LC_ADDRESS", gnu.readAddress),
  "telephone.ts": keywordTable("LC_TELEPHONE", gnu.readTelephone),
  "measurement.ts": keywordTable("LC_MEASUREMENT", gnu.readMeasurement),
  "identification.ts": keywordTable("LC_IDENTIFICATION", gnu.readIdentification),
})) satisfies Generator;
