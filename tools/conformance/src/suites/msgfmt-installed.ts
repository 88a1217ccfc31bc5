import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { compileCatalog } from "@loc/messages/compile";
import { type Installed, installedCatalogs, unformat } from "../messages/installed-catalogs.ts";
import type { Suite } from "../suite.ts";

const CATALOGS = 80;

const digest = (bytes: Uint8Array): string => createHash("sha256").update(bytes).digest("hex");

/** Installed catalogs that `msgunfmt` turned into `.po` files compile to the very bytes that `msgfmt` writes. */
export default {
  *cases(random) {
    for (const catalog of random.sample(installedCatalogs(), CATALOGS)) {
      const order = random.pick(["little", "big"]);
      const options = { input: unformat(catalog), maxBuffer: 2 ** 28, stdio: "pipe" } as const;
      const mo = execFileSync("msgfmt", [`--endianness=${order}`, "-o", "-", "-"], options);
      yield ["C", [catalog, order], digest(mo)];
    }
  },
  ask(_, catalog, order) {
    const { mo, faults } = compileCatalog(unformat(catalog), { bigEndian: order === "big" });
    return mo ? digest(mo) : faults;
  },
  recorded: 0,
} satisfies Suite<[catalog: Installed, order: string]>;
