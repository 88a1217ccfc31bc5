export type { Client } from "./catalog/client.ts";
export { checkDatabase, type CheckOptions } from "./check-database.ts";
export type { DatabaseObject, Report } from "./report.ts";
export type { ScanProgress } from "./verdicts/scan.ts";
