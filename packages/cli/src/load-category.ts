import { type Category, findCategory } from "@loc/core";

const gnu = (): Promise<unknown> => import("@loc/gnu");

/** The package of each standard category. */
const PACKAGES = new Map<string, () => Promise<unknown>>([
  ["LC_NUMERIC", () => import("@loc/numeric")],
  ["LC_MONETARY", () => import("@loc/monetary")],
  ["LC_MESSAGES", () => import("@loc/messages")],
  ["LC_TIME", () => import("@loc/time")],
  ["LC_PAPER", gnu],
  ["LC_NAME", gnu],
  ["LC_ADDRESS", gnu],
  ["LC_TELEPHONE", gnu],
  ["LC_MEASUREMENT", gnu],
  ["LC_IDENTIFICATION", gnu],
  ["LC_CTYPE", () => import("@loc/ctype")],
  ["LC_COLLATE", () => import("@loc/collate")],
]);

/** Imports a standard category's package, and gives the category. A plugin's is loaded already. */
export async function loadCategory(name: string): Promise<Category> {
  await PACKAGES.get(name)?.();
  return findCategory(name)!;
}
