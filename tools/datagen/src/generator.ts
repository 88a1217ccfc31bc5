/**
 * What a module in `generators/` exports by default. The module is named for its package, and gives the text of each
 * file in that package's `src/generated/`, by relative path.
 */
export type Generator = () => Record<string, string>;
