import { defineCommand } from "../define-command.ts";

/** `loc postgres` */
export default defineCommand("postgres", "", []).action(() => {
  throw new Error("loc postgres is not built yet.");
});
