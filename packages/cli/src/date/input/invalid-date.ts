/** Why a text is no date. The message is a clause, such as `"soon" is an unknown word`. */
export class InvalidDate extends Error {}

// The parser's files take it from here, since each import of a package costs the command a `require` as it starts.
export { quote } from "@loc/core";
