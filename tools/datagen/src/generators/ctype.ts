import { codesetModules } from "../ctype/codeset-modules.ts";
import { localeModules } from "../ctype/locale-modules.ts";
import type { Generator } from "../generator.ts";

export default (() => ({ ...localeModules(), ...codesetModules() })) satisfies Generator;
