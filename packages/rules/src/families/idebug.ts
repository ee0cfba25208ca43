import { defineFamily } from "../family.js";

/** It has no check of its own: `applyIdebugs` matches the findings of all the others, and of the logs. */
export const idebug = defineFamily({
  title: "Known compiler bugs",
  rules: {
    ANN_UNUSED_IDEBUG: {
      message: "No matching error found, apparently bug IDEBUG-{0} has been fixed or does not occur here.",
      decidedBy: "project",
      explanation:
        "An `@IDEBUG` that matches no error has outlived its bug. Where n4lint is not sure of the error that it quotes, only the compiler's output can verify it.",
      wrong: '@IDEBUG(7, "The annotation @Cached is not defined.")\nclass Cart {}',
      right: "class Cart {}",
      parts: ["7"],
    },
  },
});
