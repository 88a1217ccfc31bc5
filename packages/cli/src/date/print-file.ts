import { inputName } from "../input.ts";
import { writeText } from "../output.ts";
import { readLines } from "../read-lines.ts";
import { messageOf, reportError, warn } from "../report.ts";
import { type DateStyle, formatDate } from "./format-date.ts";
import { DateParser } from "./parse-date.ts";

/** The most characters that wait to be written, since wide fields make much of little input. */
const MOST_WAITING = 1 << 20;

/** Prints the date on each line of a file, as it comes. As in GNU date, a bad line is reported and the rest go on. */
export async function printFile(path: string, style: DateStyle): Promise<void> {
  let number = 0;
  let waiting = "";
  const placed = (message: string): string => `${inputName(path)}, line ${number}: ${message}`;
  const parser = new DateParser(style.timeZone, (message) => warn(placed(message)));
  async function flush(): Promise<void> {
    if (waiting) await writeText(waiting);
    waiting = "";
  }
  for await (const lines of readLines(path)) {
    for (const line of lines) {
      number++;
      if (!line.trim()) warn(placed("An empty line is today at midnight, as in GNU date."));
      let time: bigint;
      try {
        time = parser.parse(line);
      } catch (error) {
        await flush();
        reportError(placed(messageOf(error)));
        continue;
      }
      waiting += `${await formatDate(time, style)}\n`;
      if (waiting.length >= MOST_WAITING) await flush();
    }
    await flush();
  }
}
