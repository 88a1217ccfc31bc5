import { defineCommand } from "../define-command.ts";

/** `loc catalogs` */
export default defineCommand("catalogs", "", []).action(() => {
  throw new Error("loc catalogs is not built yet.");
});
