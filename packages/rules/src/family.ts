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
  /** The examples' project must be a member of a workspace. */
  readonly isInWorkspace?: boolean;
}

/** The docs of related rules, which stand beside their check. As a function, they cost a check no start-up time. */
export type Family = () => {
  readonly title: string;
  /** By code. One that an older table lacks is passed over. */
  readonly rules: Readonly<Record<string, RuleDoc>>;
};
