import type { Span } from "@n4lint/diagnostics";
import type { Advice, Context } from "../context.js";
import type { RuleCode } from "../catalog.js";
import type { Related } from "../related.js";
import { adviceOn, alsoAt } from "./advice.js";
import type { Verification } from "./search.js";

/** An error as the compiler words it. */
export interface TypeError {
  readonly code: RuleCode;
  readonly span: Span;
  readonly message: string;
  /** Places to show after that of the cause. */
  readonly related?: readonly Related[];
}

/** Absent if a part of the message is not sure. */
export function typeError(
  context: Context,
  code: RuleCode,
  span: Span,
  parts: readonly (string | number | undefined)[],
): TypeError | undefined {
  return parts.every((part) => part !== undefined)
    ? { code, span, message: context.messageFor(code, parts) }
    : undefined;
}

/**
 * If `question` is answered `false`, reports the error that `describe` words, provided that one annotation is its cause.
 * `otherwise` may know a cause that no trial finds. Any other error is set aside, where an @IDEBUG may still quote it.
 * Returns whether it has reported.
 */
export function reportIfCaused(
  context: Context,
  question: Verification,
  describe: () => TypeError | undefined,
  otherwise?: () => Advice | undefined,
): boolean {
  const error = question(context.inference) === false ? describe() : undefined;
  if (!error) return false;
  const cause = context.causes.of(question);
  const advice = cause ? adviceOn(context, cause) : otherwise?.();
  if (advice) context.reportAs(error.code, error.span, error.message, alsoAt(advice, error.related));
  else context.setAside(error.code, error.span, error.message);
  return advice !== undefined;
}
