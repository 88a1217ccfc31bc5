import type { Server } from "../catalog/server.ts";
import type { DatabaseObject } from "../report.ts";
import type { Subject } from "../subjects/subject.ts";
import type { Characters, Obstacle, Search } from "./scan.ts";
import type { Finding, Upgrade } from "./upgrade.ts";

/** An object and its verdict. */
export interface Judgement extends Pick<DatabaseObject, "locale" | "verdict" | "reason"> {
  readonly subject: Subject;
}

/** Looks in the database's rows. */
export type Scanner = (searches: readonly Search[]) => Promise<Obstacle[][]>;

interface Case {
  readonly subject: Subject;
  readonly findings: Finding[];
}

/** The verdicts, the worst first. */
export const WORST_FIRST = ["rebuild", "unknown", "safe"] as const;

const VERDICTS = { changed: "rebuild", unknown: "unknown", same: "safe" } as const;

const NO_USE: Finding = { verdict: "same", locale: null, reason: "It depends on no locale." };

function holdsAny(text: string, characters: Characters): boolean {
  return Array.from(text, (character) => character.codePointAt(0)!).some((codePoint) =>
    characters.some(([first, last]) => first <= codePoint && codePoint <= last),
  );
}

/** Whether a scan that finds none of the changed characters would prove an object safe. */
function isClearable({ subject: { inputs }, findings }: Case, server: Server): boolean {
  const open = findings.filter(({ verdict }) => verdict !== "same");
  // Only in UTF-8 does the server search by code point.
  if (!inputs || !open.length || server.encoding !== "UTF8") return false;
  return open.every(({ characters }) => characters && !holdsAny(inputs.definition, characters));
}

function afterScan(finding: Finding, obstacles: readonly Obstacle[]): Finding {
  const obstacle = obstacles.find(({ isFound }) => isFound) ?? obstacles[0];
  if (!obstacle) return { ...finding, verdict: "same", reason: "No row holds a character that changed." };
  const verdict = obstacle.isFound ? finding.verdict : "unknown";
  return { ...finding, verdict, reason: `${finding.reason} ${obstacle.reason}` };
}

async function clearByScan(cases: readonly Case[], scanner: Scanner): Promise<void> {
  const searches = cases.flatMap(({ subject, findings }) =>
    findings.flatMap(({ verdict, characters }, at) =>
      verdict === "same" ? [] : { sources: subject.inputs!.sources, characters: characters!, findings, at },
    ),
  );
  const answers = await scanner(searches);
  for (const [i, { findings, at }] of searches.entries())
    findings[at] = afterScan(findings[at]!, answers[i]!);
}

/** The finding that decides. Of equally bad ones, an order or a doubt comes first, since no scan could clear it. */
function worstOf(findings: readonly Finding[]): Finding {
  const having = (verdict: Finding["verdict"]): Finding | undefined => {
    const matches = findings.filter((finding) => finding.verdict === verdict);
    const isScanned = verdict === "same";
    return matches.find(({ characters }) => Boolean(characters) === isScanned) ?? matches[0];
  };
  return having("changed") ?? having("unknown") ?? having("same") ?? NO_USE;
}

/** Gives each object its verdict, in the order given. */
export async function judge(
  subjects: readonly Subject[],
  upgrade: Upgrade,
  server: Server,
  scanner: Scanner | undefined,
): Promise<Judgement[]> {
  const cases = subjects.map((subject) => ({
    subject,
    findings: [...new Set(subject.uses.map((use) => upgrade.find(use)))],
  }));
  const clearable = new Set(cases.filter((entry) => isClearable(entry, server)));
  if (scanner) await clearByScan([...clearable], scanner);
  return cases.map((entry) => {
    const { verdict, locale, reason } = worstOf(entry.findings);
    const hint = !scanner && clearable.has(entry) ? " --scan may clear it." : "";
    return { subject: entry.subject, locale, verdict: VERDICTS[verdict], reason: reason + hint };
  });
}
