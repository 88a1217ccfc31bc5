import { isDeepStrictEqual } from "node:util";
import type { CollateData } from "@loc/collate";
import { bundledSource, type Category, memoizeWeakly } from "@loc/core";
import { packRules } from "@loc/localedef/internal/collate/pack/pack-rules";
import { baseValues, type Change, type Changes } from "@loc/releases/internal/data/changes";
import { listChanges } from "./patch-changes.ts";

/** Describes a release's orders. One that changed is stored as a private locale's is. */
export function collateChanges(category: Category, data: ReadonlyMap<string, object>): Changes {
  const isSame = memoizeWeakly((from: object) => memoizeWeakly((to: object) => isDeepStrictEqual(from, to)));
  const changes = Array.from(data, ([name, table]): [string, Change] => {
    if (isSame(baseValues(name, category))(table)) return [name, {}];
    const own = name.replace(/\.[^@]*|@euro/g, "");
    const bases = (bundledSource.find(`${own}.utf8`) ?? bundledSource.find(own)) ? [own, "en_US"] : ["en_US"];
    // The reader clears this flag in a legacy codeset, whose locale can thus share its twin's rules.
    const utf8 = { ...(table as CollateData), undefinedPerByte: true };
    return [name, { rules: JSON.stringify(packRules(utf8, bases)) }];
  });
  return { patches: [], changes: listChanges(new Map(changes)) };
}
