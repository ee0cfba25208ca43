import {
  builtInType,
  classifierIn,
  erasureOf,
  isPrimitive,
  join,
  primitive,
  UNKNOWN,
  widened,
  type StaticType,
  type TypeContext,
} from "@n4lint/model";
import type { BinaryExpression, Expression, UnaryExpression } from "@n4lint/parser";

type TypeOf = (operand: Expression) => StaticType;

const LOGICAL = ["&&", "||", "??"];
const COMPARING = ["==", "!=", "===", "!==", "<", "<=", ">", ">=", "instanceof", "in"];

export function isString(type: StaticType): boolean {
  return isPrimitive(widened(type), "string") || (type.kind === "instance" && erasureOf(type.declaration) === "string");
}

export function isNumber(type: StaticType): boolean {
  if (type.kind === "union") return type.members.every(isNumber);
  return (
    isPrimitive(widened(type), "int", "number") ||
    (type.kind === "instance" && erasureOf(type.declaration) === "number")
  );
}

export function typeOfUnary({ operator, argument }: UnaryExpression, typeOf: TypeOf): StaticType {
  if (operator === "!" || operator === "delete") return primitive("boolean");
  if (operator === "typeof") return primitive("string");
  if (operator === "void") return primitive("undefined");
  const operand = argument.type === "Literal" && /^[-+]$/.test(operator) ? typeOf(argument) : UNKNOWN;
  return operand.kind === "literal" && typeof operand.value === "number"
    ? { ...operand, value: operator === "-" ? -operand.value : operand.value }
    : primitive("number");
}

/** The type of `a || b` or `c ? a : b`. In `items || []`, the empty array takes the type of the other. */
export function typeOfEither(choices: readonly Expression[], typeOf: TypeOf, context: TypeContext): StaticType {
  const [only, other] = choices.filter((one) => one.type !== "ArrayLiteral" || one.elements.length > 0);
  const isArray = only && !other && classifierIn(typeOf(only)) === builtInType("Array");
  return isArray
    ? typeOf(only)
    : join(
        choices.map((one) => typeOf(one)),
        context,
      );
}

export function typeOfBinary(
  { operator, left, right }: BinaryExpression,
  typeOf: TypeOf,
  context: TypeContext,
): StaticType {
  if (LOGICAL.includes(operator)) return typeOfEither([left, right], typeOf, context);
  if (COMPARING.includes(operator)) return primitive("boolean");
  if (operator !== "+") return primitive("number");
  // A long sum leans to the left, and a string on the right spares the way down.
  if (isString(typeOf(right)) || isString(typeOf(left))) return primitive("string");
  // The compiler accepts `let s: string = level + 1` for a variable of a `@NumberBased` enum, so such a sum is unknown.
  const isPlain = (type: StaticType): boolean => isNumber(type) && type.kind !== "instance";
  return isPlain(typeOf(left)) && isPlain(typeOf(right)) ? primitive("number") : UNKNOWN;
}
