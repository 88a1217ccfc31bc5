import "./generated/all.ts";

export * from "./bare.ts";
