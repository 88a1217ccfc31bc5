/** The error for a file that could not be read or written, as in "Cannot read x: permission denied." */
export function fileError(verb: "read" | "write", name: string, cause: unknown): Error {
  const { errno = 0, message } = cause as NodeJS.ErrnoException;
  const reason = process.getBuiltinModule("node:util").getSystemErrorMap().get(errno)?.[1] ?? message;
  return new Error(`Cannot ${verb} ${name}: ${reason}.`, { cause });
}
