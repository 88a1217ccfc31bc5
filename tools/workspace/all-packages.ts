// What `import ... from "loc"` gives after an install from a git URL.
export * from "@loc/collate";
export * from "@loc/core";
export * from "@loc/ctype";
export * from "@loc/gnu";
export * from "@loc/localedef";
export * from "@loc/messages";
export * from "@loc/monetary";
export * from "@loc/numeric";
export * from "@loc/strfmon";
export * from "@loc/system";
export * from "@loc/time";
