import type { Inference } from "@n4lint/inference";
import {
  accessedName,
  declaredTypeOfName,
  fitsAgainst,
  itemAtIndex,
  partOfPattern,
  typeOfProperty,
  typeWrittenAt,
} from "@n4lint/inference/internal";
import { isSubtypeOf, spell, type StaticType, type Tree } from "@n4lint/model";
import { builtIn, isNothing, isPrimitive, isStructure, UNKNOWN, join, inferredFrom } from "@n4lint/model/internal";
import type {
  ArrayPattern,
  BinaryExpression,
  Binding,
  Expression,
  Identifier,
  Node,
  ObjectPattern,
  PatternProperty,
} from "@n4lint/parser";
import { reportIfCaused, typeError } from "../../causes/report.js";
import type { Context } from "../../context.js";
import { defineRules } from "../../family.js";

export const patternRules = defineRules({
  DESTRUCT_TYPE_ERROR_VAR: {
    message: "Variable {0} cannot hold destructured value {1}: {2} is not a subtype of {3}.",
    decidedBy: "compiler",
    hasOtherCauses: true,
    explanation: "A variable in a pattern cannot hold its part, and could with one annotation more or less.",
    wrong: "enum State { OPEN }\nconst [first: string] = [State.OPEN];",
    right: "@StringBased enum State { OPEN }\nconst [first: string] = [State.OPEN];",
    parts: ["first", "at index 0", "State", "string"],
  },
  DESTRUCT_TYPE_ERROR_PATTERN: {
    message: "Object destructuring pattern cannot be applied to a value of type '{0}': {0} is not a subtype of Object.",
    decidedBy: "compiler",
    hasOtherCauses: true,
    explanation:
      "The literals of a `@StringBased` or `@NumberBased` enum are no objects, so no pattern takes them apart.",
    wrong: "@StringBased enum State { OPEN }\nconst { name } = State.OPEN;",
    right: "enum State { OPEN }\nconst { name } = State.OPEN;",
    parts: ["State.OPEN"],
  },
});

/** Reports what cannot be destructured, or not into its variable, because of an annotation. */
export function checkPattern(context: Context, pattern: ArrayPattern | ObjectPattern, whole: Binding): void {
  const { tree, inference } = context;
  if (pattern.type === "ArrayPattern")
    return pattern.elements.forEach((part, index) => part && checkVariable(context, part, `at index ${index}`));

  const type = inference.typeOf(whole, tree);
  if (isObject(type, inference) === false) {
    // A string's members can be taken, but not those of an erased enum.
    if (type.kind !== "instance" || tree.parentOf(whole)!.type !== "VariableStatement") return;
    reportIfCaused(
      context,
      (supposed) => isObject(supposed.typeOf(whole, tree), supposed),
      () => typeError(context, "DESTRUCT_TYPE_ERROR_PATTERN", pattern, [spell(type)]),
    );
    return;
  }
  for (const property of pattern.properties) {
    const name = nameIn(property, tree);
    if (name !== undefined) checkVariable(context, property.value, `of property '${name}'`);
  }
}

/** The same for the variables of `[a] = b` and `({ name: a } = b)`. */
export function checkAssignedPattern(context: Context, { left, right }: BinaryExpression): void {
  const { tree } = context;
  const check = (target: Node | undefined, position: string, partIn: PartIn): void => {
    if (target?.type === "Identifier")
      checkPart(context, target, declaredTypeOfName(target, tree, context.inference), position, partIn);
  };
  if (left.type === "ArrayLiteral") {
    left.elements.forEach((target, index) =>
      check(target, `at index ${index}`, (supposed) => itemAtIndex(right, index, tree, supposed)),
    );
  } else if (left.type === "ObjectLiteral") {
    for (const property of left.properties) {
      const name = property.type === "Property" && property.key ? accessedName(property, tree) : undefined;
      if (name !== undefined && property.type === "Property")
        check(property.value, `of property '${name}'`, (supposed) =>
          typeOfProperty(supposed.typeOf(right, tree), name, supposed),
        );
    }
  }
}

/** What a pattern gives one of its variables. */
type PartIn = (inference: Inference) => StaticType;

const isObject = (type: StaticType, inference: Inference): boolean | undefined =>
  isSubtypeOf(type, builtIn("Object"), inference);

function nameIn(property: PatternProperty, tree: Tree): string | undefined {
  const { target } = property.value;
  return property.key ? accessedName(property, tree) : target.type === "Identifier" ? target.name : undefined;
}

function checkVariable(context: Context, variable: Binding, position: string): void {
  const { target, declaredType, initializer } = variable;
  if (!declaredType || target.type !== "Identifier") return;
  const { tree } = context;
  const wanted = typeWrittenAt(declaredType, variable, tree);
  checkPart(context, target, wanted, position, (supposed) => partOfPattern(variable, tree, supposed), initializer);
}

function checkPart(
  context: Context,
  target: Identifier,
  wanted: StaticType,
  position: string,
  givenIn: PartIn,
  initializer?: Expression,
): void {
  const { tree, inference } = context;
  const partIn: PartIn = (supposed) => {
    const part = givenIn(supposed);
    // The `any` of `{ a: undefined }` is none to a pattern.
    return isNothing(part) ? part : isPrimitive(part, "any") ? UNKNOWN : inferredFrom(part);
  };
  reportIfCaused(
    context,
    (supposed) => isSubtypeOf(partIn(supposed), wanted, supposed),
    () => {
      const part = partIn(inference);
      const given = initializer ? join([part, inference.typeOf(initializer, tree)], inference) : part;
      // The compiler reports a default that does not fit instead.
      const isReplaced = initializer && !fitsAgainst(initializer, wanted, tree, inference);
      if (isReplaced || [given, wanted].some(isStructure)) return undefined;
      return typeError(context, "DESTRUCT_TYPE_ERROR_VAR", target, [
        target.name,
        position,
        spell(given),
        spell(wanted),
      ]);
    },
  );
}
