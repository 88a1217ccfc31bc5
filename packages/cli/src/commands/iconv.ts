import { defineCommand } from "../define-command.ts";

/** `loc iconv` */
export default defineCommand("iconv", "convert text between codesets, as iconv does", []);
