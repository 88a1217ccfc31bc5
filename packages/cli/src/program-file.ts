let url: string;

/** Notes the module that runs the command. Each build puts it in another file, so only that module knows. */
export function setProgramFile(moduleUrl: string): void {
  url = moduleUrl;
}

/** The module that runs the command, for a thread that is to run it too. */
export function programFile(): URL {
  return new URL(url);
}
