import {
  enumLiteralsOf,
  erasureOf,
  hasAnnotation,
  isGap,
  permits,
  type EnumElement,
  type Gap,
  type Named,
} from "@n4lint/model";
import type { Span } from "@n4lint/parser";
import { adviceOn } from "../causes/advice.js";
import type { Context } from "../context.js";
import { defineFamily } from "../family.js";
import { toAnnotation, toMissing } from "../related.js";

export const enums = defineFamily({
  title: "Enums",
  check: checkEnums,
  rules: {
    ENM_BOTH_NUMBER_AND_STRING_BASED: {
      decidedBy: "project",
      explanation: "The literals of an enum are either numbers or strings.",
      wrong: "@NumberBased @StringBased enum State { OPEN }",
      right: "@StringBased enum State { OPEN }",
    },
    ENM_ILLEGAL_NUMERIC_VALUE: {
      message: "Values of type number may only be used for literals of @NumberBased enums.",
      decidedBy: "project",
      explanation: "Without `@NumberBased`, the value of a literal is a string.",
      wrong: "enum Level { LOW: 1 }",
      right: "@NumberBased enum Level { LOW: 1 }",
    },
    ENM_ILLEGAL_STRING_VALUE: {
      message: "Values of literals in @NumberBased enums must be of type number.",
      decidedBy: "project",
      explanation: "With `@NumberBased`, the value of a literal is a number.",
      wrong: '@NumberBased enum Level { LOW: "low" }',
      right: "@NumberBased enum Level { LOW: 1 }",
    },
    CLF_EXT_LITERAL_NO_VALUE: {
      message: "An enumeration literal in a n4jsd file isn't allowed to define a value.",
      decidedBy: "compiler",
      hasOtherCauses: true,
      explanation:
        "A definition file gives values only where the compiler inlines them: with `@StringBased` or `@NumberBased`.",
      wrong: '// file: src/a.n4jsd\nexport external public enum State { OPEN: "open" }',
      right: '// file: src/a.n4jsd\n@StringBased export external public enum State { OPEN: "open" }',
    },
    ENM_INVALID_USE_OF_NUM_OR_STR_BASED_ENUM: {
      message:
        "A @NumberBased or @StringBased enum may only be used in type annotations and in property access expressions to access either one of its literals or the static getter called 'literals'.",
      decidedBy: "project",
      explanation: "The compiler replaces the literals with their values and emits no object for the enum itself.",
      wrong: "@StringBased enum State { OPEN }\nconsole.log(State);",
      right: "@StringBased enum State { OPEN }\nconsole.log(State.literals);",
    },
  },
});

function checkEnums(context: Context): void {
  for (const element of context.module.elements) if (element.kind === "Enum") checkDeclaration(context, element);
}

function checkDeclaration(context: Context, declaration: EnumElement): void {
  const numeric = hasAnnotation(declaration, "NumberBased");
  const isPlainDefinition =
    context.module.kind === "n4jsd" && !erasureOf(declaration) && permits(declaration, "StringBased");
  for (const { value } of declaration.literals) {
    if (value && isPlainDefinition) {
      const name = typeof value.constant === "number" ? "NumberBased" : "StringBased";
      context.report(
        "CLF_EXT_LITERAL_NO_VALUE",
        value,
        [],
        adviceOn(context, { element: declaration, name, isWritten: false }),
      );
    }
    if (numeric && typeof value?.constant === "string")
      context.report("ENM_ILLEGAL_STRING_VALUE", value, [], { related: toAnnotation(declaration, "NumberBased") });
    if (!numeric && typeof value?.constant === "number" && permits(declaration, "NumberBased")) {
      context.report("ENM_ILLEGAL_NUMERIC_VALUE", value, [], { related: toMissing(declaration, "NumberBased") });
    }
  }
}

/** Reports a use that needs the object that an erased enum lacks. */
export function checkEnumUse(context: Context, target: Named | Gap, use: Span, property: string | undefined): void {
  if (isGap(target) || target.kind !== "Enum" || !erasureOf(target)) return;
  // A property that an enum does not have at all is an unresolved reference. An instance member is a misuse.
  const isInstanceMember = property === "toString" || property === "constructor";
  if (property !== undefined && (!isInstanceMember || enumLiteralsOf(target).has(property))) return;
  const related = toAnnotation(target, hasAnnotation(target, "NumberBased") ? "NumberBased" : "StringBased");
  context.report("ENM_INVALID_USE_OF_NUM_OR_STR_BASED_ENUM", use, [], { related });
}
