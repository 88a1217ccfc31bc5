import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { userInfo } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The release of the default data, which is that of the Debian on which these tools run. */
export const BUNDLED_RELEASE = "2.36";

/**
 * The other releases, each with Debian's suite and any packages that it needs besides `PACKAGES`. To add a release,
 * add its line and run `npm run datagen -- releases`.
 */
export const OTHER_RELEASES: Readonly<Record<string, readonly [suite: string, ...packages: string[]]>> = {
  // Node needs a C++ library that is no newer than the C library.
  "2.31": ["bullseye", "libstdc++6", "libgcc-s1"],
  "2.41": ["trixie"],
  "2.43": ["forky", "libc-gconv-modules-extra"],
};

/** Every release, the oldest first. */
export const RELEASES: readonly string[] = [BUNDLED_RELEASE, ...Object.keys(OTHER_RELEASES)].sort();

const PACKAGES = ["libc6", "libc-bin", "locales", "locales-all"];
const KEYRING = "/usr/share/keyrings/debian-archive-keyring.gpg";
const CACHE = fileURLToPath(new URL("../../../node_modules/.cache/glibc", import.meta.url));

/** The mirror from which this machine gets Debian. */
function debianMirror(): string {
  const args = ["indextargets", "--format", "$(REPO_URI)", "Label: Debian"];
  const [mirror] = execFileSync("apt-get", args, { encoding: "utf8" }).split("\n");
  if (!mirror) throw new Error("apt knows no mirror of Debian. Run: apt-get update");
  return mirror;
}

/** Downloads packages into a folder. apt checks their signatures, and keeps all its state in that folder. */
function download(folder: string, suite: string, packages: readonly string[]): string[] {
  mkdirSync(join(folder, "lists/partial"), { recursive: true });
  writeFileSync(join(folder, "status"), "");
  writeFileSync(join(folder, "sources.list"), `deb [signed-by=${KEYRING}] ${debianMirror()} ${suite} main\n`);
  const settings = Object.entries({
    "Dir::Etc::SourceList": join(folder, "sources.list"),
    "Dir::Etc::SourceParts": "-",
    "Dir::State::Lists": join(folder, "lists"),
    "Dir::State::status": join(folder, "status"),
    "Dir::Cache": folder,
    "APT::Sandbox::User": userInfo().username,
  }).map(([name, value]) => `-o${name}=${value}`);
  for (const task of [["update"], ["download", ...packages]])
    execFileSync("apt-get", ["-qq", ...settings, ...task], { cwd: folder, stdio: ["ignore", 2, 2] });
  return readdirSync(folder).filter((file) => file.endsWith(".deb"));
}

/** The folder that stands for `/` in a release. The first call fetches and unpacks it, and installs nothing. */
export function releaseRoot(release: string): string {
  if (release === BUNDLED_RELEASE) return "/";
  if (!RELEASES.includes(release))
    throw new Error(`No release is named ${release}. There are: ${RELEASES.join(", ")}.`);
  const root = join(CACHE, release);
  if (existsSync(root)) return root;

  const [suite, ...extra] = OTHER_RELEASES[release]!;
  console.error(`Fetching glibc ${release} from Debian's ${suite} into ${root}`);
  mkdirSync(CACHE, { recursive: true });
  const work = mkdtempSync(`${root}-`);
  try {
    const files = download(work, suite, [...PACKAGES, ...extra]);
    if (!files.some((file) => file.startsWith(`libc6_${release}-`)))
      throw new Error(`Debian's ${suite} no longer has glibc ${release}, but: ${files.join(", ")}.`);
    for (const file of files) execFileSync("dpkg-deb", ["--extract", file, "root"], { cwd: work });
    renameSync(join(work, "root"), root);
  } finally {
    rmSync(work, { recursive: true });
  }
  return root;
}

/**
 * The command that runs a program on a release's real library, with its locales and converters. The program's
 * own children run on this machine's library.
 */
export function onRelease(release: string, program: string, ...args: string[]): [string, ...string[]] {
  if (release === BUNDLED_RELEASE) return [program, ...args];
  const root = releaseRoot(release);
  const triplet = readdirSync(join(root, "usr/lib")).find((name) => name.endsWith("-linux-gnu"))!;
  const libraries = ["lib", "usr/lib"].map((folder) => join(root, folder, triplet)).filter(existsSync);
  const loader = readdirSync(libraries[0]!).find((name) => name.startsWith("ld-linux"))!;
  return [
    "env",
    `GLIBC_ROOT=${root}`,
    `LOCPATH=${join(root, "usr/lib/locale")}`,
    `GCONV_PATH=${join(root, "usr/lib", triplet, "gconv")}`,
    ...[join(libraries[0]!, loader), "--library-path", libraries.join(":"), program, ...args],
  ];
}

/** The folder that stands for `/` in the release on which this process runs. */
export const GLIBC_ROOT: string = process.env.GLIBC_ROOT ?? "/";
