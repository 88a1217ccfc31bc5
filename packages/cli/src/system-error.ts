/** A file's name is not UTF-8, and the platform did not give its bytes. */
export class LostNameError extends Error {
  constructor(name: string) {
    super(`The name ${name} is not UTF-8, and its bytes did not reach loc. Rename the file, or use < and >.`);
  }
}

/** The error for a file that could not be read or written, as in "Cannot read x: permission denied." */
export function fileError(verb: "read" | "write", name: string, cause: unknown): Error {
  if (cause instanceof LostNameError) return cause;
  const { errno = 0, message } = cause as NodeJS.ErrnoException;
  const reason = process.getBuiltinModule("node:util").getSystemErrorMap().get(errno)?.[1] ?? message;
  return new Error(`Cannot ${verb} ${name}: ${reason}.`, { cause });
}

/** Runs the writing of a file, and names the file in the error of any system call. */
export async function whileWriting(name: string, write: () => Promise<void>): Promise<void> {
  try {
    await write();
  } catch (cause) {
    throw (cause as NodeJS.ErrnoException).syscall ? fileError("write", name, cause) : cause;
  }
}
