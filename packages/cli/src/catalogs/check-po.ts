import type { CompiledCatalog } from "@loc/messages/compile";

/** Compiles a catalog as `msgfmt --check` does. The compiler is loaded only here, since most updates do without it. */
export async function checkPo(source: string | Uint8Array, file?: string): Promise<CompiledCatalog> {
  const { compileCatalog } = await import("@loc/messages/compile");
  const { formatArguments } = await import("@loc/numeric");
  return compileCatalog(source, { file, check: true, formatArguments });
}
