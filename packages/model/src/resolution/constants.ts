import { spend } from "../effort.js";
import { isClassifier, type Member, type Value } from "../elements.js";
import { isConst } from "../traits.js";
import { erasureOf } from "../types/type.js";
import { isBuiltIn } from "./built-ins.js";
import { enumLiteralsOf } from "./enum-literals.js";
import { isGap, resolveInside, resolveName, type Named } from "./names.js";

type Constant = string | number | boolean | null;

/** How many parts of a constant are evaluated. `const A = A` has no end, and a chain of `const B = A + A` doubles at each link. */
const MAX_STEPS = 200;

/** The declaration that `a` or `a.b.c` names, through namespaces and imported modules. */
export function declarationOf(value: Value): Named | undefined {
  if (value.kind === "declared") return value.element;
  const container = value.kind === "property" ? declarationOf(value.object) : undefined;
  const found =
    value.kind === "name"
      ? resolveName(value.name, value.from, "values")
      : container && value.kind === "property" && resolveInside(container, value.name, "values");
  return !found || isGap(found) ? undefined : found;
}

/** A member's name, with a computed one evaluated. `[Symbol.iterator]` is `#iterator`. */
export function memberName(member: Member): string | undefined {
  return member.computedName ? nameComputedFrom(member.computedName) : member.name;
}

/** The name in brackets, if it is known at compile time. */
export function nameComputedFrom(value: Value): string | undefined {
  const constant = evaluate(value, { steps: 0 });
  return constant === undefined ? undefined : String(constant);
}

function evaluate(value: Value | undefined, budget: { steps: number }): Constant | undefined {
  if (!value || ++budget.steps > MAX_STEPS) return undefined;
  if (value.kind === "constant") return value.value;
  if (value.kind === "operation") {
    spend("item", value.operands.length);
    const operands = value.operands.map((operand) => evaluate(operand, budget));
    return operands.every((operand) => operand !== undefined) ? operate(value.operator, operands) : undefined;
  }
  if (value.kind !== "property") {
    const declaration = declarationOf(value);
    return declaration?.kind === "Variable" ? evaluate(declaration.constant, budget) : undefined;
  }

  // The compiler evaluates nothing through a namespace or an imported module.
  const owner = value.object.kind === "name" ? declarationOf(value.object) : undefined;
  if (owner?.kind === "Enum") return erasureOf(owner) && enumLiteralsOf(owner).get(value.name);
  if (!owner || !("members" in owner) || !isClassifier(owner)) return undefined;
  if (owner.name === "Symbol" && isBuiltIn(owner)) return `#${value.name}`;
  spend("item", owner.members.length);
  return evaluate(owner.members.find((member) => member.name === value.name && isConst(member))?.initializer, budget);
}

function operate(operator: string, operands: readonly Constant[]): Constant | undefined {
  const [first, second, third] = operands;
  switch (operator) {
    case "`":
      return operands.map(String).join("");
    case "?":
      return first ? second : third;
    case "!":
      return !first;
  }
  if (typeof first === "boolean" && typeof second === "boolean")
    return operator === "&&" ? first && second : operator === "||" ? first || second : undefined;
  const isText = [first, second].some((one) => typeof one === "string");
  if (operator === "+" && isText && second !== undefined) return `${first}${second}`;
  if (typeof first !== "number" || typeof second !== "number") return undefined;
  return operator === "+"
    ? first + second
    : operator === "-"
      ? first - second
      : operator === "*"
        ? first * second
        : undefined;
}
