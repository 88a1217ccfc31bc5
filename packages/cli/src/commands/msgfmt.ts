import { defineCommand } from "../define-command.ts";

/** `loc msgfmt` */
export default defineCommand("msgfmt", "compile a .po catalog, as msgfmt does", []);
