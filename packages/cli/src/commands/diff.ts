import { defineCommand } from "../define-command.ts";

/** `loc diff` */
export default defineCommand("diff", "tell what differs between two releases of glibc", []);
