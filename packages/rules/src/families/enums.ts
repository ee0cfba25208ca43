import { hasAnnotation, isGap, permits, type EnumElement, type Gap } from "@n4lint/model";
import { enumLiteralsOf, erasureOf, type Named } from "@n4lint/model/internal";
import type { Span } from "@n4lint/parser";
import { adviceOn } from "../causes/advice.js";
import type { Context } from "../context.js";
import type { Family } from "../family.js";
import { toAnnotation, toMissing } from "../related.js";

export const enums: Family = () => ({
  title: "Enums",
  rules: {
    ENM_BOTH_NUMBER_AND_STRING_BASED: {
      explanation: "The literals of an enum are either numbers or strings.",
      wrong: "@NumberBased @StringBased enum State { OPEN }",
      right: "@StringBased enum State { OPEN }",
    },
    ENM_ILLEGAL_NUMERIC_VALUE: {
      explanation: "Without `@NumberBased`, the value of a literal is a string.",
      wrong: "enum Level { LOW: 1 }",
      right: "@NumberBased enum Level { LOW: 1 }",
    },
    ENM_ILLEGAL_STRING_VALUE: {
      explanation: "With `@NumberBased`, the value of a literal is a number.",
      wrong: '@NumberBased enum Level { LOW: "low" }',
      right: "@NumberBased enum Level { LOW: 1 }",
    },
    CLF_EXT_LITERAL_NO_VALUE: {
      explanation:
        "A definition file gives values only where the compiler inlines them: with `@StringBased` or `@NumberBased`.",
      wrong: '// file: src/a.n4jsd\nexport external public enum State { OPEN: "open" }',
      right: '// file: src/a.n4jsd\n@StringBased export external public enum State { OPEN: "open" }',
    },
    EXP_COMPILE_TIME_MANDATORY: {
      explanation:
        "A literal can be the name of a member only if `@StringBased` or `@NumberBased` makes it a constant.",
      wrong: "enum Key { ID }\nclass Row { [Key.ID]: int; }",
      right: "@StringBased enum Key { ID }\nclass Row { [Key.ID]: int; }",
    },
    ENM_INVALID_USE_OF_NUM_OR_STR_BASED_ENUM: {
      explanation: "The compiler replaces the literals with their values and emits no object for the enum itself.",
      wrong: "@StringBased enum State { OPEN }\nconsole.log(State);",
      right: "@StringBased enum State { OPEN }\nconsole.log(State.literals);",
    },
  },
});

export function checkEnums(context: Context): void {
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
  if (property !== undefined && enumLiteralsOf(target).has(property)) return;
  const related = toAnnotation(target, hasAnnotation(target, "NumberBased") ? "NumberBased" : "StringBased");
  context.report("ENM_INVALID_USE_OF_NUM_OR_STR_BASED_ENUM", use, [], { related });
}

/** A property that an enum does not have at all is an unresolved reference. An instance member is a misuse. */
export function mayMisuseEnum(property: string | undefined): boolean {
  return property === undefined || property === "toString" || property === "constructor";
}
