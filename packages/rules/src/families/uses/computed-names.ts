import {
  boundOf,
  builtIn,
  declarationOf,
  enumLiteralsOf,
  erasureOf,
  withoutParentheses,
  type Instance,
} from "@n4lint/model";
import type { Expression, Identifier, IndexExpression } from "@n4lint/parser";
import { adviceOn } from "../../causes/advice.js";
import type { Context } from "../../context.js";
import { defineRules } from "../../family.js";

export const computedNameRules = defineRules({
  EXP_COMPILE_TIME_MANDATORY: {
    message:
      "Not a compile-time expression: property access must point to const fields, literals of @NumberBased/@StringBased enums, or built-in symbols.",
    decidedBy: "compiler",
    hasOtherCauses: true,
    explanation: "A literal can be the name of a member only if `@StringBased` or `@NumberBased` makes it a constant.",
    wrong: "enum Key { ID }\nclass Row { [Key.ID]: int; }",
    right: "@StringBased enum Key { ID }\nclass Row { [Key.ID]: int; }",
  },
  EXP_INDEXED_ACCESS_FORBIDDEN: {
    message:
      "Indexed access is only allowed for strings, arrays and iterables and for immediate(!) instances of Object.",
    decidedBy: "compiler",
    hasOtherCauses: true,
    explanation: "Only `@StringBased` makes a literal a string, whose characters can be read by number.",
    wrong: "enum Key { ID }\nconsole.log(Key.ID[0]);",
    right: "@StringBased enum Key { ID }\nconsole.log(Key.ID[0]);",
  },
});

/** Reports the literals of plain enums in a name that must be known at compile time. */
export function checkComputedName(context: Context, name: Expression): void {
  const { tree } = context;
  const pending: (Expression | undefined)[] = [name];
  for (const written of pending) {
    const part = written && withoutParentheses(written);
    if (part?.type === "BinaryExpression" && part.operator === "+") pending.push(part.left, part.right);
    else if (part?.type === "TemplateLiteral") pending.push(...part.expressions);
    else if (part?.type === "Identifier") checkConstant(context, part);
    if (part?.type !== "MemberExpression" || part.object.type !== "Identifier") continue;
    const [owner, type] = [part.object, part].map((node) => context.inference.typeOf(node, tree));
    const isOnEnum =
      owner?.kind === "classifier" && owner.of.kind === "instance" && owner.of.declaration.kind === "Enum";
    if (!isOnEnum || type?.kind !== "instance" || !type.literal || erasureOf(type.declaration)) continue;
    const advice = adviceOn(context, { element: type.declaration, name: "StringBased", isWritten: false });
    context.report("EXP_COMPILE_TIME_MANDATORY", part, [], advice);
  }
}

/** After `const KEY = Key.ID`, the name `KEY` is no constant either. */
function checkConstant(context: Context, use: Identifier): void {
  const { tree } = context;
  const variable = tree.lookUp(use)
    ? undefined
    : declarationOf({ kind: "name", name: use.name, from: tree.scopeOf(use).element });
  const value = variable?.kind === "Variable" && variable.name === use.name ? variable.constant : undefined;
  if (value?.kind !== "property" || value.object.kind !== "name") return;
  const owner = declarationOf(value.object);
  if (owner?.kind !== "Enum" || erasureOf(owner) || !enumLiteralsOf(owner).has(value.name)) return;
  const reason = `variable ${use.name} is const but does not have a compile-time expression as initializer`;
  const message = context
    .messageFor("EXP_COMPILE_TIME_MANDATORY", [])
    .replace(
      /: (.*)\.$/,
      (_, inner: string) => `: ${reason}: ${inner} at "${(value.object as { name: string }).name}.${value.name}".`,
    );
  context.reportAs(
    "EXP_COMPILE_TIME_MANDATORY",
    use,
    message,
    adviceOn(context, { element: owner, name: "StringBased", isWritten: false }),
  );
}

/** Any name may stand in brackets on a plain `Object` and on a dynamic type. */
export function takesAnyIndex(receiver: Instance): boolean {
  return receiver.dynamic || (receiver.declaration === builtIn("Object").declaration && !receiver.strategy);
}

export function checkIndex(context: Context, node: IndexExpression): void {
  const receiver = boundOf(context.inference.typeOf(node.object, context.tree));
  if (receiver.kind !== "instance" || takesAnyIndex(receiver)) return;
  const { declaration: element } = receiver;
  if (element.kind !== "Enum") {
    if (!context.hierarchy.lineageOf(element).gap) checkComputedName(context, node.index);
  } else if (!erasureOf(element) && node.index.type === "Literal" && node.index.kind === "number") {
    const advice = adviceOn(context, { element, name: "StringBased", isWritten: false });
    context.report("EXP_INDEXED_ACCESS_FORBIDDEN", node, [], advice);
  }
}
