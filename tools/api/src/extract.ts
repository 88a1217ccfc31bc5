import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";

function configure(home: string, types: string, scratch: string): ExtractorConfig {
  const silent = { default: { logLevel: ExtractorLogLevel.None } };
  const compilerOptions = {
    module: "nodenext",
    target: "es2023",
    lib: ["es2023", "dom"],
    types: [],
    strict: true,
    skipDefaultLibCheck: true,
  };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: resolve(home, "package.json"),
    configObject: {
      projectFolder: resolve(home),
      mainEntryPointFilePath: resolve(home, types),
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      newlineKind: "lf",
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: "report",
        reportFolder: scratch,
        reportTempFolder: join(scratch, "temp"),
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
}

/** What API Extractor reports of each of a package's declaration files, without its notes on release tags and TSDoc. */
export function extract(home: string, files: readonly string[]): Map<string, string> {
  const scratch = mkdtempSync(join(tmpdir(), "loc-api-"));
  try {
    const compilerState = CompilerState.create(configure(home, files[0]!, scratch), {
      additionalEntryPoints: files.map((file) => resolve(home, file)),
    });
    const reports = files.map((file): [string, string] => {
      const problems: string[] = [];
      Extractor.invoke(configure(home, file, scratch), {
        compilerState,
        localBuild: true,
        messageCallback(message) {
          message.handled = true;
          if (message.category === "Compiler") problems.push(message.formatMessageWithLocation(home));
        },
      });
      if (problems.length) throw new Error(`The types of ${home} are faulty:\n${problems.join("\n")}`);
      const [, code] = /^```ts\n([^]*)^```/m.exec(readFileSync(join(scratch, "report.api.md"), "utf8"))!;
      return [file, code!.replace(/^ *\/\/ (?!.*@deprecated).*\n/gm, "").replace(/^\n/gm, "")];
    });
    return new Map(reports);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/** What a package adds to another's interfaces, such as the members of `Lconv`. API Extractor leaves it out. */
export function augmentations(home: string): string {
  const folder = join(home, "types");
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) =>
    /\.ts$/.test(file),
  );
  const blocks = files.flatMap(
    (file) => readFileSync(join(folder, file), "utf8").match(/^declare module [^]*?^}\n/gm) ?? [],
  );
  return blocks.sort().join("");
}
