import { LOC, runScript } from "../run-script.ts";
import type { Suite } from "../suite.ts";

type Args = [command: string, situation: string];

/** How a command is given about 100 KB to write: the script that makes `in`, and its arguments before the output. */
interface Writer {
  readonly input: string;
  readonly args: string;
  /** Whether it replaces a file by a rename, for the sake of running programs. */
  readonly renames?: boolean;
}

const WRITERS: Readonly<Record<string, Writer>> = {
  sort: { input: "seq 20000", args: "-r in -o" },
  iconv: { input: "seq 10000", args: "-f ASCII -t UTF-16BE in -o" },
  msgfmt: { input: String.raw`seq 3000 | sed 's/.*/msgid "&"\nmsgstr "&!"/'`, args: "in -o", renames: true },
  localedef: {
    input: String.raw`printf 'LC_NAME\nname_fmt "%%f"\nname_mr "%050000d"\nname_ms "%050000d"\nEND LC_NAME\n' 0 0`,
    args: "--quiet -i ./in",
    renames: true,
  },
};

/**
 * The system's command that sets the standard. glibc's `localedef` writes a folder, and GNU's `msgfmt` first deletes
 * its output, and with it the owner and the rights. So loc's two are held to what `sort` does with its file.
 */
const peerOf = (command: string): string => (WRITERS[command]!.renames ? "sort" : command);

/**
 * `write OUTPUT` runs the command and tells how it ended, and `show FILE…` tells whether files hold the new output or
 * the word "old". `$AS` comes before the command.
 */
const prelude = ({ input, args }: Writer): string => `
  chmod 755 .; ${input} > in; "$@" ${args} whole; command="$*"
  write() { $AS $command ${args} "$1" 2> errors; case $? in 0) echo done;; 1 | 2) echo failed;; *) echo $?;; esac; }
  show() { for f; do if cmp -s "$f" whole; then echo new; else head -c 3 "$f"; echo; fi; done; }
  old() { for f; do echo old > "$f"; done; }
`;

/** Another user, who may read the command wherever it is. */
const AS_MEMBER = `AS="setpriv --reuid=4001 --regid=4001 --groups=4000 --inh-caps=+dac_read_search --ambient-caps=+dac_read_search"`;
const OWNERS = "stat -c '%u %g %a'";

interface Situation {
  readonly script: string;
  readonly needsRoot?: boolean;
  /** Whether a rename cannot do this. */
  readonly inPlace?: boolean;
  /** What loc prints by its own rule, where the system's command loses the file. */
  readonly rule?: string;
}

const SITUATIONS: Readonly<Record<string, Situation>> = {
  "a link": { script: "old real; ln -s real out; write out; show real; readlink out" },
  "a dangling link behind a linked folder": {
    script:
      "mkdir -p real/sub; ln -s real/sub cur; ln -s ../out real/sub/o; old out; write cur/o; show real/out out",
  },
  "the parent of a linked folder": {
    script: "mkdir -p real/sub; ln -s real/sub cur; old out real/out; write cur/../out; show real/out out",
  },
  "a loop of links": { script: "ln -s out out; write out; readlink out" },
  "a hard link": { script: "old out; ln out other; write out; show other", inPlace: true },
  "a path through /proc": { script: "old out; write /proc/$$/root$PWD/out; show out" },
  "an open file that has no name": {
    script: "old out; exec 3< out; rm out; write /dev/fd/3; show /dev/fd/3; ls",
  },
  "a link to standard output": {
    script: `ln -s /dev/stdout out; write out >> log; tail -c 5 log; head -c -5 log > out2; show out2`,
  },
  "a named pipe": { script: "mkfifo out; cat out > copy & write out; wait; show copy; stat -c %F out" },
  "a name that is not UTF-8": {
    script: String.raw`n=$(printf 'caf\351'); old café; export LC_ALL=de_DE.ISO-8859-1; write $n; show $n café`,
  },
  "the mode of a new file": { script: "umask 027; write out; stat -c %a out" },
  "the mode of an old file": { script: "old out; chmod 604 out; write out; stat -c %a out" },
  "a full device": { script: "write /dev/full" },
  "a signal while it reads": {
    script: `old out; rm in; mkfifo in; AS="exec"; write out & exec 3> in; kill $!; sleep 0.5; exec 3>&-; wait $!; echo $?; show out; ls -A`,
  },
  "another user's file, for root": {
    script: `old out; chown 4002:4000 out; chmod 640 out; write out; show out; ${OWNERS} out`,
    needsRoot: true,
  },
  "another user's file, for a member of its group": {
    script: `chmod 777 .; old out; chown 4002:4000 out; chmod 660 out; ${AS_MEMBER}; write out; show out; ${OWNERS} out`,
    needsRoot: true,
  },
  "an access control list": {
    script: "old out; chmod 640 out; setfacl -m u:4001:rw out; write out; show out; getfacl -n out",
    needsRoot: true,
    inPlace: true,
  },
  "a read-only file": {
    script: `chmod 777 .; old out; chown 4001 out; chmod 444 out; ${AS_MEMBER}; write out; show out`,
    needsRoot: true,
  },
  "a read-only folder": {
    script: `old out; chown 4001 out; ${AS_MEMBER}; write out; show out; write other; ls -A`,
    needsRoot: true,
  },
  "a sticky folder": {
    script: `chmod 1777 .; old out; chmod 666 out; ${AS_MEMBER}; write out; show out; ${OWNERS} out; ls -A`,
    needsRoot: true,
  },
  "a mounted file": {
    script: "old out real; mount --bind real out; write out; show real; umount out; show out; ls -A",
    needsRoot: true,
  },
  "a mounted file in a read-only mount": {
    script: `mkdir ro; old ro/out real; mount --bind -o ro ro ro; mount --bind real ro/out; write ro/out; show real`,
    needsRoot: true,
  },
  "a full disk": {
    script: "mkdir small; mount -t tmpfs -o size=32k none small; write small/out",
    needsRoot: true,
  },
  "a full TMPDIR": {
    script:
      "mkdir small; mount -t tmpfs -o size=32k none small; old out; export TMPDIR=small; write out; show out; ls -A small",
    needsRoot: true,
  },
  "an old file on a full disk": {
    script: `mkdir small; mount -t tmpfs -o size=32k none small; old small/out; export TMPDIR=.; write small/out
      show small/out; ls -A small; for kept in $(grep -o '[^ ]*loc-output.*' errors); do cmp $kept whole; done`,
    needsRoot: true,
    rule: "failed old out",
  },
  "a signal while it writes": {
    script: `old out; export TMPDIR=.
      AS="strace -o /dev/null -P $PWD/out -e trace=pwrite64 -e inject=pwrite64:signal=TERM"
      write out 2> /dev/null; show out; ls -A`,
    needsRoot: true,
    inPlace: true,
    rule: "143 new errors in out whole",
  },
};

const hasRoot = (): boolean => runScript([], "", "unshare --mount mount -t tmpfs none .").status === 0;

/** Mounts are made in a namespace of the script's own, and end with it. */
function run(command: readonly string[], writer: string, name: string): string {
  const { script, needsRoot } = SITUATIONS[name]!;
  const shell = `${needsRoot ? "unshare --mount " : ""}sh -c "$(cat)" sh "$@"`;
  const input = Buffer.from(prelude(WRITERS[writer]!) + script).toString("latin1");
  const { lines, stderr } = runScript(command, "", shell, input);
  return `${lines.join(" ")} ${stderr.replace("Terminated", "")}`.replace(/\s+/g, " ").trim();
}

/** Each command that writes a file, beside the system's: over links, owners, mounts, full disks and signals. */
export default {
  *cases() {
    const isRoot = hasRoot();
    for (const [name, { needsRoot, inPlace, rule }] of Object.entries(SITUATIONS)) {
      if (needsRoot && !isRoot) {
        console.log(`  skipped, since it needs root and mounts: ${name}`);
        continue;
      }
      for (const [command, { renames }] of Object.entries(WRITERS)) {
        const peer = peerOf(command);
        if (!(inPlace && renames)) yield ["C", [command, name], rule ?? run([peer], peer, name)];
      }
    }
  },
  ask: (_, command, name) => run([...LOC, command], command, name),
  recorded: 0,
} satisfies Suite<Args>;
