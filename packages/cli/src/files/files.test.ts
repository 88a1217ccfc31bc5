// What GNU's tools give, but for the rule that an input stays unless the status is 0. The conformance suite
// `writing-commands` adds what needs root.
import { describe, expect, test } from "vitest";
import { inFolder } from "../../test/shell.ts";

const { shell } = inFolder();
const onLinux = describe.runIf(process.platform === "linux");

/** Runs a script in a new folder, where `in` holds `b` and `a`, and gives the words that it prints. */
function words(script: string) {
  const { stdout } = shell(`cd "$(mktemp -d ./XXXXXX)"; printf 'b\\na\\n' > in; ${script}`);
  return stdout.trim().split(/\s+/).join(" ");
}

const PO = String.raw`printf 'msgid "a"\nmsgstr "b"\n'`;
const SOURCE = String.raw`printf 'LC_PAPER\nheight 2\nwidth 1\nEND LC_PAPER\n'`;
const LINKS = "mkdir -p real/sub; ln -s real/sub cur; ln -s ../out real/sub/o; echo mine > out";

test.each([
  [`${LINKS}; loc sort -o cur/o in; cat real/out out`, "a b mine"],
  [`${LINKS}; ${PO} | loc msgfmt -o cur/o -; ls real; cat out`, "out sub mine"],
  [`${LINKS}; loc iconv -o cur/../out in; cat real/out out`, "b a mine"],
  ["ln in other; loc sort -o in in; cat other", "a b"],
  ["ln in other; loc iconv -f ASCII -t UTF-16BE -o in in; wc -c < other", "8"],
  ["ln in other; echo a >> in; loc sort -u -o in in; cat other", "a b"],
  ["printf Привет > r; loc iconv -c -f UTF-8 -t ASCII -o r r; echo $?; cat r", "1 Привет"],
  ["printf Привет > r; loc iconv -c -f UTF-8 -t ASCII -o r < r; echo $?; cat r", "1 Привет"],
  ["printf 'a\\360' > r; ln r s; loc iconv -f UTF-8 -t UTF-16//IGNORE -o s r; echo $?; wc -c < r", "1 2"],
  ["printf 'a\\360b' > r; loc iconv -f UTF-8 -t UTF-8//IGNORE -o r r; echo $?; wc -c < r", "1 3"],
  ["printf 'a\\360b' > r; loc iconv -f UTF-8 -t UTF-8//IGNORE -o in r; echo $?; cat in", "1 ab"],
  ["TMPDIR=/nonesuch loc sort -o in in; cat in; ls -A", "a b in"],
  ["ln -s loop loop; loc sort -o loop in; echo $?", "2"],
  ["loc sort -o new/ in; echo $?; ls -A", "2 in"],
])("-o: %s", (script, expected) => expect(words(script)).toBe(expected));

test.each([
  ["seq -w 200000 > a; echo 0 > b; ulimit -f 9000; loc sort -m a b >> a; wc -l < a", "400001"],
  ["seq -w 200000 > a; echo 0 > b; ulimit -f 9000; loc sort -m a b 1<> a; wc -l < a; uniq -d a", "200001"],
  ["seq 200000 > a; ulimit -f 9000; loc iconv in a >> a; wc -l < a", "400002"],
  ["seq 100000 > a; ulimit -f 9000; loc money %n < a >> a; wc -l < a", "200000"],
  ["loc sort -o in in >> in; cat in", "a b"],
  [`${PO} > a.po; loc msgfmt -o - a.po 1<> a.po; echo $?; head -c 5 a.po`, "1 msgid"],
  [`${SOURCE} > s; loc localedef s < s; echo $?; head -1 s`, "1 LC_PAPER"],
])("an input that is the output too: %s", (script, expected) => expect(words(script)).toBe(expected));

onLinux("streams", () => {
  test.each([
    ["loc sort -o /proc/$$/root$PWD/in in; cat in", "a b"],
    ["ln -s /dev/stdout l; { loc sort -o l in; echo after; } >> log; cat log", "a b after"],
    ["ln -s /dev/stderr l; { loc iconv -o l in; echo after >&2; } 2> log; cat log", "b a after"],
    ["seq 200000 | loc sort -o /dev/stdout 2> err | head -1; echo ${PIPESTATUS[1]}; cat err", "1 141"],
    ["mkfifo p; head -1 p & seq 200000 | loc sort -o p 2>&1; echo $?; wait", "1 141"],
    ["{ echo bad; yes @0 | head -100000; } > d; loc date -f d +%s 2> /dev/full | wc -l", "100000"],
    ["LANG=nonesuch loc sort in 2> /dev/full; echo $?", "a b 0"],
    [`${PO} | loc msgfmt --statistics - 2> /dev/full; ls`, "in messages.mo"],
  ])("%s", (script, expected) => expect(words(script)).toBe(expected));

  test("a failed copy keeps the finished output, and names it", () => {
    const script = "seq 1000 > a; ulimit -f 5; TMPDIR=. loc sort a 2> err >> a";
    expect(words(`${script}; wc -l < $(grep -o '[^ ]*loc-output.*' err)`)).toBe("1000");
  });
});

onLinux("a name that is not UTF-8", () => {
  const NAMES = String.raw`N=$'caf\xe9'; echo other | tee café > $'caf\xef\xbf\xbd'`;
  test.each([
    ["LC_ALL=de_DE.ISO-8859-1 loc sort -o $N in; cat $N", "a b"],
    ["cp in $N; loc sort -o $N $N; cat $N", "a b"],
    ["cp in $N; loc iconv --output=$N.out $N; cat $N.out", "b a"],
    ["mkdir $N; seq 500 | loc sort -n -S 1K -T $N | head -1", "1"],
    ["mkdir $N; seq 500 | TMPDIR=$N loc sort -n -S 1K | head -1", "1"],
    ["ln -s $N link; loc sort -o link in; cat $N", "a b"],
    ["echo @5 > $N; loc date -f $N +%s; touch -d @7 $N; loc date -r $N +%s", "5 7"],
    [`${PO} > $N.po; loc msgfmt -o $N $N.po; test -s $N; echo $?`, "0"],
    [
      `mkdir -p $N/de/LC_MESSAGES; ${PO} > $N/de/LC_MESSAGES/x.po; TEXTDOMAINDIR=$N LANG=de_DE.UTF-8 loc gettext -s -d x a`,
      "b",
    ],
    [
      `mkdir $N; ${SOURCE} > $N/s; printf 'LC_PAPER\\ncopy "s"\\nEND LC_PAPER\\n' > $N/t
      loc localedef --quiet -i $N/t $N/mine.json; LOCPATH=$N LANG=mine loc locale height`,
      "2",
    ],
    ["loc sort $N 2>&1", "loc: Cannot read caf\\xe9: no such file or directory."],
    ["loc sort $'caf\\xef\\xbf\\xbd'", "other"],
    // npm hands on U+FFFD in the place of the byte.
    ["npm_lifecycle_script=loc loc sort -o $'caf\\xef\\xbf\\xbd' in 2>&1 | grep -c 'not UTF-8'", "1"],
  ])("%s", (script, expected) => {
    expect(words(`${NAMES}; ${script}; cat café $'caf\\xef\\xbf\\xbd'`)).toBe(`${expected} other other`);
  });
});

onLinux("printf", () => {
  const HEX = "| od -An -tx1";
  test.each([
    [String.raw`loc printf %s $'\xe1' ${HEX}`, "e1"],
    [String.raw`LANG=de_DE loc printf $'\xe1%s%c' é $'\xff' ${HEX}`, "e1 c3 a9 ff"],
    [String.raw`LANG=ja_JP.EUC-JP loc printf %b $'\xa4\xa2\xff' ${HEX}`, "a4 a2 ff"],
    [String.raw`loc printf %d $'"\xe1'`, "225"],
    [String.raw`loc printf 'x%dy\n' 1 a 2; echo $?`, "x1y x0y x2y 1"],
    [String.raw`loc printf '%d %.1f ' 12abc 1.5x; echo $?`, "12 1.5 1"],
    [String.raw`loc printf '%d ' 1.5; echo $?`, "1 1"],
    ...[String.raw`\x`, String.raw`\u12`, String.raw`\ud800`, "%y"].map((bad) => [
      `loc printf 'a ${bad}'; echo $?`,
      "a 1",
    ]),
    [String.raw`loc printf '\%d'`, String.raw`\%d`],
  ])("%s", (script, expected) => expect(words(script)).toBe(expected));
});
