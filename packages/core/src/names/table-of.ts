/** Reads pairs such as `no=nb iw=he`, which take fewer bytes than a literal does. */
export const tableOf = (pairs: string): Map<string, string> =>
  new Map(pairs.split(" ").map((pair) => pair.split("=") as [string, string]));
