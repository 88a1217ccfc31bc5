// The category's `nl_langinfo` items.

/** A POSIX extended regular expression that matches the answers that mean yes. */
export const YESEXPR = "YESEXPR";
/** A POSIX extended regular expression that matches the answers that mean no. */
export const NOEXPR = "NOEXPR";
/** The word for yes. */
export const YESSTR = "YESSTR";
/** The word for no. */
export const NOSTR = "NOSTR";
