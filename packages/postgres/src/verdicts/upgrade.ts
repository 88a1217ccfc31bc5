import { type CharacterVerdict, compareSystems, type System } from "@loc/releases";
import type { Catalog } from "../catalog/catalog.ts";
import { type Collation, DEFAULT_COLLATION } from "../catalog/collations.ts";
import { isGlibcVersion } from "../catalog/server.ts";
import type { Facet, Use } from "../uses/use.ts";

/** What an upgrade does to one use of a locale. */
export interface Finding extends CharacterVerdict {
  readonly locale: string | null;
}

/** The systems that the user named. */
export interface Sides {
  readonly from?: System | undefined;
  readonly to?: System | undefined;
}

const [LIBC, ICU, BUILTIN] = ["c", "i", "b"];

const same = (reason: string): CharacterVerdict => ({ verdict: "same", reason });
const unknown = (reason: string): CharacterVerdict => ({ verdict: "unknown", reason });

const BEYOND_ASCII = [[0x80, 0x10ffff]] as const;

/** Where the history cannot list the characters whose classes changed, ASCII's are still fixed by POSIX. */
function withCharacters(classes: CharacterVerdict): CharacterVerdict {
  if (classes.verdict !== "changed" || classes.characters) return classes;
  return { ...classes, characters: BEYOND_ASCII, reason: `${classes.reason} Any beyond ASCII may be one.` };
}

/** Tells what the upgrade of one database's system changes. */
export class Upgrade {
  readonly #catalog: Catalog;
  readonly #sides: Sides;
  readonly #findings = new Map<string, Finding>();

  constructor(catalog: Catalog, sides: Sides) {
    this.#catalog = catalog;
    this.#sides = sides;
  }

  /** Whether `to` names a system that the server may not be on yet. */
  get isPlanned(): boolean {
    return this.#sides.to !== undefined && this.#sides.to !== this.#catalog.server.system;
  }

  /** The collations whose recorded version is out of date, or will be. */
  staleCollations(): Collation[] {
    return [...this.#catalog.collations.values()].filter(
      ({ provider, recorded, actual }) =>
        recorded !== null && (recorded !== actual || (this.isPlanned && provider === LIBC)),
    );
  }

  /** Whether the server has been upgraded already, but not to a system like `to`, so the verdicts are not about it. */
  missesServer(): boolean {
    const [to, { system }] = [this.#sides.to, this.#catalog.server];
    if (to === undefined || system === undefined || to === system) return false;
    return this.staleCollations()
      .filter(({ provider, recorded, actual }) => provider === LIBC && recorded !== actual)
      .flatMap(({ collate, ctype }) => [collate, ctype])
      .flatMap((locale) => Object.values(compareSystems(to, system, this.#withCodeset(locale))))
      .some(({ verdict }) => verdict === "changed");
  }

  /** What the upgrade does to a use. Equal uses give the same object. */
  find(use: Use): Finding {
    const key = "opaque" in use ? use.opaque : `${use.facet} ${use.collation}`;
    if (!this.#findings.has(key)) this.#findings.set(key, this.#judge(use));
    return this.#findings.get(key)!;
  }

  #judge(use: Use): Finding {
    if ("opaque" in use) return { ...this.#judgeOpaque(use.opaque), locale: null };
    const collation = this.#catalog.collations.get(use.collation);
    if (!collation) return { ...unknown("loc cannot tell which collation it uses."), locale: null };
    const locale = use.facet === "order" ? collation.collate : collation.ctype;
    return { ...this.#judgeLocale(collation, locale, use.facet), locale };
  }

  /** Code that loc does not understand is safe only if there was no upgrade at all. */
  #judgeOpaque(what: string): CharacterVerdict {
    const own = this.#catalog.collations.get(DEFAULT_COLLATION)!;
    const isUnchanged =
      own.provider === LIBC &&
      !this.staleCollations().length &&
      (["order", "case", "classes"] as const).every(
        (facet) => this.find({ facet, collation: own.oid }).verdict === "same",
      ) &&
      this.#from(own) !== undefined &&
      this.#from(own) === this.#catalog.server.system &&
      !this.isPlanned;
    return isUnchanged ? same("The C library has not changed.") : unknown(`loc cannot see into ${what}.`);
  }

  #judgeLocale(collation: Collation, locale: string, facet: Facet): CharacterVerdict {
    if (collation.provider === BUILTIN) return same("PostgreSQL's builtin collations use no C library.");
    if (collation.provider === ICU) return this.#judgeIcu(collation);
    if (collation.provider !== LIBC) return unknown(`loc does not know the provider of ${collation.name}.`);
    if (locale === "C" || locale === "POSIX") return same(`${locale} is the same on every system.`);

    const [from, to] = [this.#from(collation), this.#sides.to ?? this.#catalog.server.system];
    if (from === undefined)
      return unknown(`No version of glibc is recorded for ${locale}. Name the old system with --from.`);
    if (to === undefined) return unknown("The server does not tell its version of glibc. Name it with --to.");
    const comparison = compareSystems(from, to, this.#withCodeset(locale));
    return facet === "classes" ? withCharacters(comparison.classes) : comparison[facet];
  }

  #judgeIcu({ recorded, actual }: Collation): CharacterVerdict {
    if (recorded === null) return unknown("No version of its ICU collation is recorded.");
    if (recorded !== actual) return unknown(`Its ICU collation went from version ${recorded} to ${actual}.`);
    if (this.isPlanned) return unknown("The new system may have another ICU. Ask there, without --to.");
    return same(`Its ICU collation still has version ${recorded}.`);
  }

  #from({ recorded }: Collation): System | undefined {
    return this.#sides.from ?? (isGlibcVersion(recorded) ? recorded : undefined);
  }

  /** A machine may have built `ko_KR` in UTF-8, and then it has the history of `ko_KR.UTF-8`. */
  #withCodeset(locale: string): string {
    return this.#catalog.server.encoding === "UTF8" ? locale.replace(/^\w+_\w+(?=@|$)/, "$&.UTF-8") : locale;
  }
}
