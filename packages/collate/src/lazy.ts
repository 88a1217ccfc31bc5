export * from "./bare.ts";
