import ts from "typescript";

/** An exported function, as its declaration and its TSDoc describe it. */
export interface Described {
  readonly name: string;
  /** Its parameters' names and its result's type, as in `(format, time?): string`. */
  readonly signature: string;
  /** The first sentence of its TSDoc. */
  readonly summary: string;
}

const OPTIONS: ts.CompilerOptions = {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
  customConditions: ["loc-source"],
  allowImportingTsExtensions: true,
  noEmit: true,
  strict: true,
  types: [],
};

/** It ends at a full stop that is outside code, and that no small letter follows. */
const FIRST_SENTENCE = /^(?:`[^`]*`|[^`])*?\.(?= [^a-z]| loc\b| glibc\b|$)/;

function summaryOf(parts: readonly ts.SymbolDisplayPart[]): string {
  const text = parts.map((part) => part.text).join("");
  const [paragraph] = text.replace(/\{@link ([^\s}]+) ?\}/g, "`$1`").split(/\n\s*\n/);
  const line = paragraph!.replace(/\s+/g, " ").trim();
  return FIRST_SENTENCE.exec(line)?.[0] ?? line;
}

function describeParameter({
  name,
  dotDotDotToken,
  questionToken,
  initializer,
}: ts.ParameterDeclaration): string {
  const shown = ts.isIdentifier(name) ? name.text : "options";
  return `${dotDotDotToken ? "..." : ""}${shown}${questionToken || initializer ? "?" : ""}`;
}

function describe(exported: ts.Symbol, checker: ts.TypeChecker): Described[] {
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  if (!(symbol.flags & ts.SymbolFlags.Value)) return [];
  // Of overloads, the last is the most general.
  const call = checker.getTypeOfSymbol(symbol).getCallSignatures().at(-1);
  if (!call) return [];
  const { parameters, type } = call.getDeclaration();
  const result = type?.getText().replace(/\s+/g, " ") ?? checker.typeToString(call.getReturnType());
  const own = summaryOf(symbol.getDocumentationComment(checker));
  return [
    {
      name: exported.name,
      signature: `(${parameters.map(describeParameter).join(", ")})${result === "void" ? "" : `: ${result}`}`,
      summary: own || summaryOf(call.getDocumentationComment(checker)),
    },
  ];
}

/** The functions that each of some source files exports, by name. */
export function readFunctions(files: readonly string[]): Map<string, Described[]> {
  const program = ts.createProgram(files, OPTIONS);
  const checker = program.getTypeChecker();
  const functionsOf = (file: string): Described[] => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file)!);
    const functions = module
      ? checker.getExportsOfModule(module).flatMap((symbol) => describe(symbol, checker))
      : [];
    return functions.sort((a, b) => a.name.localeCompare(b.name, "en"));
  };
  return new Map(files.map((file) => [file, functionsOf(file)]));
}
