import { declarationVisibility, hasAnnotation, isMember, memberVisibility } from "@n4lint/model";
import type { ElementKind } from "@n4lint/spec";
import type { Context } from "../context.js";
import type { Family } from "../family.js";
import { keywordOf } from "../wording.js";

const DECLARATIONS = new Set<ElementKind>([
  "Class",
  "Interface",
  "Enum",
  "TypeAlias",
  "Namespace",
  "Function",
  "VariableStatement",
]);
const HELP = { help: "@Internal narrows what other vendors' projects see, and they cannot see this anyway." };

export const internal: Family = () => ({
  title: "Internal visibility",
  rules: {
    CLF_INTERNAL_BAD_WITH_PRIVATE_OR_PROJECT: {
      explanation: "`@Internal` narrows `public` or `protected`. A class member with neither has `project` visibility.",
      wrong: "export public class Cart { @Internal reset() {} }",
      right: "export public class Cart { @Internal public reset() {} }",
    },
    CLF_LOW_ACCESSOR_WITH_INTERNAL: {
      explanation: "`@Internal` narrows `public`. A declaration that is merely exported has `project` visibility.",
      wrong: "@Internal export class Cart {}",
      right: "@Internal export public class Cart {}",
    },
  },
});

export function checkInternals(context: Context): void {
  if (!context.has("Internal")) return;
  for (const element of context.module.elements) {
    if (!hasAnnotation(element, "Internal")) continue;
    if (isMember(element)) {
      const visibility = memberVisibility(element);
      if (visibility !== "private" && visibility !== "project") continue;
      context.report("CLF_INTERNAL_BAD_WITH_PRIVATE_OR_PROJECT", element.nameSpan, [], HELP);
    } else if (DECLARATIONS.has(element.kind) && element.name !== undefined) {
      const visibility = declarationVisibility(element);
      if (visibility !== "private" && visibility !== "project") continue;
      context.report("CLF_LOW_ACCESSOR_WITH_INTERNAL", element.nameSpan, [keywordOf(element), visibility], HELP);
    }
  }
}
