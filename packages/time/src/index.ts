import "./generated/all-locales.ts";

export * from "./bare.ts";
