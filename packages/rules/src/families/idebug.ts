import { unverifiedMessage, type Finding } from "@n4lint/diagnostics";
import type { Annotation } from "@n4lint/parser";
import { defineFamily } from "../family.js";
import { fillIn } from "../templates.js";
import { withoutAtSign } from "../wording.js";

/** It has no check of its own: `applyIdebugs` matches the findings of all the others, and of the logs. */
export const idebug = defineFamily({
  title: "Known compiler bugs",
  rules: {
    ANN_UNUSED_IDEBUG: {
      message: "No matching error found, apparently bug IDEBUG-{0} has been fixed or does not occur here.",
      decidedBy: "project",
      explanation:
        "An `@IDEBUG` that matches no error has outlived its bug. Where n4lint can prove neither that nor a match, it only warns, and `--compile` asks the compiler.",
      wrong: '@IDEBUG(7, "The annotation @Pooled is not defined.")\nclass Cart {}',
      right: "class Cart {}",
      parts: ["7"],
    },
  },
});

export function unusedIdebug(annotation: Annotation, bug: string): Finding {
  const message = fillIn(idebug.rules.ANN_UNUSED_IDEBUG.message!, [bug]);
  return { code: "ANN_UNUSED_IDEBUG", severity: "error", message, ...withoutAtSign(annotation) };
}

/** A warning, which is what the compiler gives for an @IDEBUG that is still needed. */
export function unverifiedIdebug(annotation: Annotation, bug: string): Finding {
  return { ...unusedIdebug(annotation, bug), severity: "warning", message: unverifiedMessage(bug), unverified: true };
}
