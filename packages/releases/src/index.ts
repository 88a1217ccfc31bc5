import "./generated/data/all.ts";

export * from "./bare.ts";
