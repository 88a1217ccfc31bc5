import { gettextCalls } from "@loc/messages/extract";
import { GettextExtractor, JsExtractors } from "gettext-extractor";

const extractor = new GettextExtractor();
extractor
  .createJsParser(gettextCalls(JsExtractors))
  .parseFilesGlob("src/**/*.{ts,tsx}", { ignore: "**/*.test.*" });
extractor.savePotFile(process.argv[2] ?? "locale/lines.pot");
