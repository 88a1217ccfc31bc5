import { codesetModules } from "../ctype/codeset-modules.ts";
import type { Generator } from "../generator.ts";

export default (() => codesetModules()) satisfies Generator;
