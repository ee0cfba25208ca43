import type { RuleCode } from "./messages.js";

/**
 * A rule's page in the docs. A test runs `wrong` and `right`; in them, a line `// file: PATH` starts another file of
 * a project whose source folders are `src`, `fill` and `more`, with tests in `test`.
 */
export interface RuleDoc {
  readonly explanation: string;
  readonly wrong: string;
  readonly right: string;
  /** The `projectType` that the examples need, if not `library`. */
  readonly projectType?: string;
}

/** The docs of related rules, which stand beside their check. As a function, they cost a check no start-up time. */
export type Family = () => {
  readonly title: string;
  readonly rules: { readonly [Code in RuleCode]?: RuleDoc };
};
