import { expectString, LocaleError, quote } from "@loc/core";
import { RELEASES } from "../generated/names.ts";
import { DISTRIBUTIONS } from "./history.ts";

/**
 * A machine's C library. It is a version of glibc (`"2.35"`, `"2.35-0ubuntu3"`, `"latest"`), a distribution
 * (`"ubuntu:22.04"`, `"rhel:9"`), `"musl"` or `"alpine"`.
 */
export type System = string;

/** A system with glibc. */
export interface Glibc {
  readonly library: "glibc";
  /** As messages name it. */
  readonly label: string;
  /** The minor number, as the history counts. It is `NaN` for what is no release of glibc 2, such as a snapshot. */
  readonly version: number;
  /** The distribution, if it was named or the package's version shows it. */
  readonly vendor?: string;
}

/** What a {@link System} says. */
export type ParsedSystem = Glibc | { readonly library: "musl"; readonly label: string };

const MUSL = /^(musl|alpine)(:[\w.]+)?$/;
const VERSION = /^(?<major>\d+)\.(?<minor>0|[1-9]\d*)(?<snapshot>\.\d+)?(?<revision>[-+~][\w.+~-]+)?$/;
const DISTRIBUTION = /^(?<vendor>[a-z]+):(?<release>[\w.]+)$/;

/** What each vendor puts in its packages' versions. Red Hat's `el` is missing, since its rebuilds use it too. */
const VENDOR_MARKS = [
  ["ubuntu", /\dubuntu\d/],
  ["debian", /[+~]deb\d/],
  ["amazonlinux", /\.amzn\d/],
] as const;

const BY_VERSION = "Give its version of glibc, which `ldd --version` prints.";

function parseVersion(text: string): Glibc | undefined {
  const parts = VERSION.exec(text)?.groups;
  if (!parts) return undefined;
  return {
    library: "glibc",
    label: `glibc ${text}`,
    version: parts.major === "2" && !parts.snapshot ? Number(parts.minor) : NaN,
    vendor: VENDOR_MARKS.find(([, mark]) => mark.test(parts.revision ?? ""))?.[0],
  };
}

function parseDistribution(text: string): Glibc | undefined {
  const { vendor, release } = DISTRIBUTION.exec(text)?.groups ?? {};
  if (!vendor || !release) return undefined;
  const releases = Object.entries(DISTRIBUTIONS.get(vendor) ?? {});
  // A point release, such as 8.10 or 22.04.3, keeps its glibc.
  const version = releases.find(([known]) => `${release}.`.startsWith(`${known}.`))?.[1];
  if (version) return { library: "glibc", label: `${text} (glibc 2.${version})`, version, vendor };
  const known = releases.length ? releases.map(([name]) => `${vendor}:${name}`) : [...DISTRIBUTIONS.keys()];
  throw new LocaleError(
    "ENOENT",
    `loc does not know ${quote(text)}, only ${known.join(", ")}. ${BY_VERSION}`,
  );
}

/** Reads a {@link System}. A distribution that the history lacks throws `ENOENT`, and any other text `EINVAL`. */
export function parseSystem(system: System): ParsedSystem {
  expectString(system, "the system");
  const text = system === "latest" ? RELEASES.at(-1)! : system.toLowerCase();
  if (MUSL.test(text)) return { library: "musl", label: "musl" };
  const glibc = parseVersion(text) ?? parseDistribution(text);
  if (glibc) return glibc;
  throw new LocaleError(
    "EINVAL",
    `${quote(system)} is no system. Name a version of glibc such as 2.35, a distribution such as ubuntu:22.04, or musl.`,
  );
}

/** A bundled release, which is Debian's build. */
export interface Bundled extends Glibc {
  readonly release: string;
}

/** The bundled releases as systems, the oldest first. */
export function bundledSystems(): Bundled[] {
  return RELEASES.map((release) => ({ ...parseVersion(release)!, vendor: "debian", release }));
}
