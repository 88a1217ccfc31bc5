/**
 * `text.replace` for a pattern that may match at every character of a file. The engine lists all matches before it
 * replaces one, so this keeps the list short.
 */
export function replaceInParts(text: string, pattern: RegExp, replace: (match: string) => string): string {
  if (text.length < 10_000) return text.replace(pattern, replace);
  const parts = new RegExp(`(?:${pattern.source}|[^]){1,9999}`, "g");
  return text.replace(parts, (part) => part.replace(pattern, replace));
}
