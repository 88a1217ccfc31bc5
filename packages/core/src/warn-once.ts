const warned = /* @__PURE__ */ new Set<string>();

/** Tells the programmer, once for each message, that a call does less than it should. Keep users' text out of it. */
export function warnOnce(message: string): void {
  if (warned.has(message)) return;
  warned.add(message);
  console.warn(`loc: ${message}`);
}
