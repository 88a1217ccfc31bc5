import "./category.ts";

export type { MessagesData } from "./category.ts";
export * from "./items.ts";
