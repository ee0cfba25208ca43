import type { Context } from "./context.js";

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

/** All that is known of one issue code. */
export interface RuleDefinition extends RuleDoc {
  /**
   * The compiler's words, slips of grammar included, since users' @IDEBUGs quote them. `{0}`, `{1}` stand for the parts
   * that vary. Absent where a constraint of the table has the message and the severity.
   */
  readonly message?: string;
  /** An error by default. */
  readonly severity?: "warning";
  /** What fills the message for the example `wrong`. */
  readonly parts?: readonly string[];
  /**
   * What it takes to be sure that a module has no error of this code, and so that an @IDEBUG which quotes it is stale:
   * the `module` alone, the `project` with all the module's imports and supertypes resolved, or the `compiler`, which
   * finds cases that n4lint does not.
   */
  readonly decidedBy: "module" | "project" | "compiler";
  /** That also takes a package.json. */
  readonly needsManifest?: true;
  /** The compiler raises this code for many causes, and n4lint only where an annotation is the cause. */
  readonly hasOtherCauses?: true;
}

/** Related rules, and the function that reports them. */
export interface Family<Code extends string = string> {
  readonly title: string;
  readonly rules: Readonly<Record<Code, RuleDefinition>>;
  readonly check?: (context: Context) => void;
}

/** Keeps the codes as types, so that `Context.report` takes no other. */
export function defineFamily<Code extends string>(family: Family<Code>): Family<Code> {
  return family;
}

/** As `defineFamily`, for the rules of one file in a family that spans several. */
export function defineRules<Code extends string>(rules: Family<Code>["rules"]): Family<Code>["rules"] {
  return rules;
}
