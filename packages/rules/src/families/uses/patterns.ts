import {
  accessedName,
  declaredTypeOfName,
  fitsAgainst,
  genericAt,
  itemAtIndex,
  partOfPattern,
  takesTypeFromPlace,
  typeOfProperty,
  typeWrittenAt,
  type Inference,
} from "@n4lint/inference";
import {
  anyOf,
  builtIn,
  inferredFrom,
  isNothing,
  isPrimitive,
  isStructure,
  isSubtypeOf,
  join,
  spell,
  UNKNOWN,
  withoutParentheses,
  type StaticType,
  type Tree,
  type Verdict,
} from "@n4lint/model";
import type {
  ArrayPattern,
  BinaryExpression,
  Binding,
  Expression,
  Identifier,
  Node,
  ObjectPattern,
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
  const type = pattern.type === "ObjectPattern" ? inference.typeOf(whole, tree) : UNKNOWN;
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
  if (isDeepInLiteral(context, whole)) return;
  for (const [variable, key] of variablesOf(pattern, tree)) {
    const { target, declaredType, initializer } = variable;
    if (!declaredType || target.type !== "Identifier") continue;
    const source = whole.initializer && sourceIn(context, whole.initializer, key);
    const typeIn = (supposed: Inference): StaticType => partOfPattern(variable, tree, supposed);
    checkPart(context, target, typeWrittenAt(declaredType, variable, tree), { key, typeIn, source, initializer });
  }
}

/** In `let [[a: A]] = [[b]]` and `for (const [a: A] of [[b]])`, the compiler calls a `b` that does not fit `any`. */
function isDeepInLiteral({ tree, inference }: Context, whole: Binding): boolean {
  let outermost: Node = whole;
  for (let at = tree.parentOf(whole)!; /Pattern|^Variable$/.test(at.type); at = tree.parentOf(at)!) outermost = at;
  const loop = tree.parentOf(tree.parentOf(outermost)!);
  const nestedIn = outermost.type === "Variable" && outermost !== whole ? outermost.initializer : undefined;
  const value = loop?.type === "ForOfStatement" ? loop.right : nestedIn;
  const parts = value?.type === "ArrayLiteral" ? value.elements : [value];
  return parts.some((one) => one && takesTypeFromPlace(one, tree, inference));
}

/** The same for the variables of `[a] = b` and `({ name: a } = b)`. */
export function checkAssignedPattern(context: Context, { left, right }: BinaryExpression): void {
  const { tree, inference } = context;
  const check = (target: Node | undefined, key: Key, typeIn: Part["typeIn"]): void => {
    if (target?.type !== "Identifier") return;
    const wanted = declaredTypeOfName(target, tree, inference);
    checkPart(context, target, wanted, { key, typeIn, source: sourceIn(context, right, key) });
  };
  if (left.type === "ArrayLiteral") {
    left.elements.forEach((target, index) =>
      check(target, index, (supposed) => itemAtIndex(right, index, tree, supposed)),
    );
  } else if (left.type === "ObjectLiteral") {
    for (const property of left.properties) {
      const name = accessedName(property, tree);
      if (name !== undefined && property.type === "Property")
        check(property.value, name, (supposed) => typeOfProperty(supposed.typeOf(right, tree), name, supposed));
    }
  }
}

/** An index, or the name of a property. */
type Key = number | string;

/** What a pattern gives one of its variables. */
interface Part {
  readonly key: Key;
  readonly typeIn: (inference: Inference) => StaticType;
  /** The expression that takes the variable's type as its place: the `b` of `[a] = [b]`, or the call in `[a] = generic()`. */
  readonly source: Expression | undefined;
  readonly initializer?: Expression | undefined;
}

const isObject = (type: StaticType, inference: Inference): boolean | undefined =>
  isSubtypeOf(type, builtIn("Object"), inference);

function sourceIn({ tree, inference }: Context, written: Expression, key: Key): Expression | undefined {
  const whole = withoutParentheses(written);
  if (whole.type === "ArrayLiteral") return whole.elements[Number(key)];
  if (whole.type !== "ObjectLiteral") return genericAt(whole, tree, inference) && whole;
  const property = whole.properties.find((one) => accessedName(one, tree) === key);
  return property?.type === "Property" ? property.value : undefined;
}

/** The variables of a pattern, each with its key. */
function variablesOf(pattern: ArrayPattern | ObjectPattern, tree: Tree): (readonly [Binding, Key])[] {
  if (pattern.type === "ArrayPattern")
    return pattern.elements.flatMap((one, index) => (one ? [[one, index] as const] : []));
  return pattern.properties.flatMap((property) => {
    const key = accessedName(property, tree);
    return key === undefined ? [] : [[property.value, key] as const];
  });
}

function checkPart(context: Context, target: Identifier, wanted: StaticType, part: Part): void {
  const { tree, inference } = context;
  const { key, typeIn, source, initializer } = part;
  const partIn = (supposed: Inference): StaticType => {
    const type = typeIn(supposed);
    // The `any` of `{ a: undefined }` is none to a pattern.
    if (isPrimitive(type, "any")) return UNKNOWN;
    return isNothing(type) || (source && type.kind === "union") ? type : inferredFrom(type);
  };
  // In `let [x: State.OPEN] = [State.OPEN]` the value stays a literal type, since that is asked for.
  const sourceFits = (supposed: Inference): Verdict => {
    if (!source) return false;
    return takesTypeFromPlace(source, tree, supposed)
      ? undefined
      : isSubtypeOf(supposed.typeOf(source, tree), wanted, supposed);
  };
  reportIfCaused(
    context,
    (supposed) => anyOf([isSubtypeOf(partIn(supposed), wanted, supposed), sourceFits(supposed)]),
    () => {
      const type = partIn(inference);
      const given = initializer ? join([type, inference.typeOf(initializer, tree)], inference) : type;
      // The compiler reports a default that does not fit instead.
      const isReplaced = initializer && !fitsAgainst(initializer, wanted, tree, inference);
      if (isReplaced || [given, wanted].some(isStructure)) return undefined;
      const position = typeof key === "number" ? `at index ${key}` : `of property '${key}'`;
      return typeError(context, "DESTRUCT_TYPE_ERROR_VAR", target, [
        target.name,
        position,
        spell(given),
        spell(wanted),
      ]);
    },
  );
}
