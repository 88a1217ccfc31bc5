/** Why a text is no date. The message is a clause, such as `"soon" is an unknown word`. */
export class InvalidDate extends Error {}
