import { type LocaleDefinition, MAX_DEPTH, quote } from "@loc/core";
import { availableCopy } from "./copy/available-copy.ts";
import { type BundledSources, bundledSources, SOURCES_MODULE } from "./copy/bundled-sources.ts";
import { SourceFolders } from "./copy/source-folders.ts";
import type { Settings } from "./options.ts";
import type { Section } from "./parse/sections.ts";
import type { Problem } from "./parse/source-text.ts";
import { Problems } from "./problems.ts";

/** One category of a definition. */
export type Entry = LocaleDefinition["categories"][string];

/** How a category that is made of rules, and not of keywords, plugs into the compiler. */
export interface RuleCategory {
  /** What a locale has if its source leaves the category out, for the warning: "C's order". */
  readonly fallback: string;
  /**
   * Compiles a section that is more than a lone `copy`. It may throw with `source.fail`, or note errors in
   * `compilation.problems` and go on. After any error its result is dropped.
   */
  compile(section: Section, compilation: Compilation): Entry;
}

/** A `copy` or `include` of a name, at an offset of a section. */
export interface Reference {
  readonly section: Section;
  readonly offset: number;
  readonly name: string;
}

/** A result, with the questions whose answers it rests on. */
interface Remembered {
  readonly result: unknown;
  readonly warnings: ReadonlySet<Problem>;
  readonly inputs: ReadonlySet<Input>;
  /** A result that came with errors serves only the compilation that has reported them. */
  readonly only?: Compilation;
}
type Input = readonly [ask: (compilation: Compilation) => unknown, answer: unknown];

const remembered = new WeakMap<Section, Map<string, Remembered>>();
const MOST_PER_SECTION = 8;

/** What all sections of one compilation share. */
export class Compilation {
  /** The locale's codeset, as glibc spells it. */
  readonly codeset: string;
  readonly problems = new Problems();
  readonly folders: SourceFolders;
  readonly #onlyPaths: boolean;
  readonly #inputs: Input[] = [];
  readonly #trail: Reference[] = [];

  constructor({ paths, onlyPaths = false, file }: Settings, codeset: string) {
    this.#onlyPaths = onlyPaths;
    this.folders = new SourceFolders(paths, file);
    this.codeset = codeset;
  }

  /** Asks for something that may change between compilations. `reuse` asks again, and compares by identity. */
  input<T>(ask: (compilation: Compilation) => T): T {
    const answer = ask(this);
    this.#inputs.push([ask, answer]);
    return answer;
  }

  /** The section that a reference means, if a folder has that source. Throws if the source lacks the category. */
  inFolders({ section, offset, name }: Reference): Section | undefined {
    const found = this.input(({ folders }) => folders.find(name));
    if (!found) return undefined;
    const problem = `the source ${quote(name)} has no ${section.name} to copy.`;
    return found.get(section.name) ?? section.source.fail(offset, problem);
  }

  /** The available locale that a reference means, if any: `de_DE.UTF-8` for `de_DE`. */
  available({ section: { name: category }, name }: Reference): string | undefined {
    if (this.#onlyPaths && name !== "POSIX") return undefined;
    return this.input(({ codeset }) => availableCopy(name, category, codeset));
  }

  /** What `@loc/localedef/sources` brings. If it is not imported, throws the error that names it. */
  bundled({ section, offset, name }: Reference): BundledSources {
    const problem = `there is no source ${quote(name)} to take ${section.name} from.`;
    if (this.#onlyPaths)
      section.source.fail(offset, `${problem} Put it in ${this.folders.paths[0] ?? "a folder"}.`, "ENOENT");
    const advice = `Check its name, give the folder of its source, or for glibc's own add: import "${SOURCES_MODULE}";`;
    return (
      bundledSources ??
      section.source.fail(offset, problem, "ENOENT", { reason: "sources-not-loaded", advice })
    );
  }

  /** Throws the error for a name that means nothing. */
  unknown({ section, offset, name }: Reference): never {
    const advice = 'Name a locale such as "de_DE", or give the folder of its source.';
    const problem = `there is no locale ${quote(name)} to copy ${section.name} from.`;
    return section.source.fail(offset, problem, "ENOENT", { reason: "unknown-source", advice });
  }

  /** Runs `read`, which reads what a reference means. Throws first if that closes a circle, or is too deep. */
  follow<T>(reference: Reference, read: () => T, verb = "copied"): T {
    const { section, offset, name } = reference;
    const trail = this.#trail;
    if (trail.some((earlier) => earlier.name === name) || trail.length >= MAX_DEPTH) {
      const path = [...trail, reference].slice(-5).map((step) => step.name);
      const problem = `${section.name} is ${verb} without end: ${path.join(", ")}.`;
      section.source.fail(offset, `${problem} Write it out in one of these.`);
    }
    trail.push(reference);
    try {
      return read();
    } finally {
      trail.pop();
    }
  }

  /**
   * Gives `compute`'s result from an earlier call or compilation, if the section, the key, the codeset and every
   * `input` that it asked for are the same. Its warnings are given again. Never change the result.
   */
  reuse<T>(section: Section, key: string, compute: () => T): T {
    const { errors, warnings } = this.problems;
    const results = remembered.get(section) ?? new Map<string, Remembered>();
    const fullKey = `${this.codeset} ${this.#onlyPaths} ${key}`;
    const known = results.get(fullKey);
    if (known && (known.only ?? this) === this && this.#stillHolds(known)) {
      for (const input of known.inputs) this.#inputs.push(input);
      for (const warning of known.warnings) warnings.push(warning);
      return known.result as T;
    }
    const [firstInput, firstWarning] = [this.#inputs.length, warnings.length];
    const result = compute();
    if (results.size >= MOST_PER_SECTION) results.clear();
    results.set(fullKey, {
      result,
      inputs: new Set(this.#inputs.slice(firstInput)),
      warnings: new Set(warnings.slice(firstWarning)),
      only: errors.length ? this : undefined,
    });
    remembered.set(section, results);
    return result;
  }

  #stillHolds({ inputs }: Remembered): boolean {
    return [...inputs].every(([ask, answer]) => ask(this) === answer);
  }
}
