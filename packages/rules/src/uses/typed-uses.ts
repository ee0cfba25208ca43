import { isStatic } from "@n4lint/model";
import type { Expression, MemberExpression, Node } from "@n4lint/parser";
import type { Context } from "../context.js";
import { checkAssignment, valuesIn } from "./assignments.js";
import { checkComputedName, checkIndex } from "./computed-names.js";
import type { NameUses } from "./declarations.js";
import { isExposed } from "./exposure.js";
import { checkPresence } from "./presence.js";
import { checkCast, checkTypeArguments } from "./type-uses.js";

/** What only a plain enum, or only a subclass of N4Object, has. These are looked at in every module. */
const ERASABLE = new Set(["name", "value", "n4type", "findLiteralByName", "findLiteralByValue"]);

/** Finds the errors of types and members that an annotation causes. */
export class TypedUses {
  readonly #context: Context;
  readonly #names: NameUses;
  readonly #isExposed: boolean;
  /** The members that `@This` could lend to a method of another type in the module. */
  readonly #lendable: Set<string | undefined>;
  /** Up to here, the visited nodes lie in a function that may use its `this`. */
  #endOfFunction = 0;

  constructor(context: Context, names: NameUses) {
    this.#names = names;
    const { module, classifiers } = context;
    this.#context = context;
    this.#isExposed = isExposed(module);
    const lenders =
      classifiers.length > 1 ? classifiers.filter((one) => one.kind === "Interface" || one.superclass) : [];
    this.#lendable = new Set(
      lenders.flatMap(({ members }) => members.map((one) => (isStatic(one) ? undefined : one.name))),
    );
  }

  visit(node: Node, parent: Node): void {
    const context = this.#context;
    switch (node.type) {
      case "FunctionDeclaration":
      case "FunctionExpression":
        if (node.end > this.#endOfFunction && context.module.text.slice(node.start, node.end).includes("this"))
          this.#endOfFunction = node.end;
        return;
      case "MemberExpression":
        return this.#visitProperty(node, parent);
      case "IndexExpression":
        if (this.#isExposed || node.index.type === "Literal") checkPresence(context, node);
        if (this.#isExposed) checkIndex(context, node);
        return;
      case "ComputedName":
        if (this.#isExposed && parent.type.endsWith("Declaration")) checkComputedName(context, node.expression);
        return;
      case "CastExpression":
        return checkCast(context, node);
      case "NewExpression":
      case "TypeReference":
        if (
          this.#isExposed &&
          node.typeArguments.some((one) => one.type === "TypeReference" && this.#names.namesEnum(one.name[0]!.name))
        )
          checkTypeArguments(context, node);
    }
    if (!this.#isExposed && node.type !== "NewExpression" && !isOfRootType(node)) return;
    for (const value of valuesIn(node)) if (value && this.#isCompared(value, node)) checkAssignment(context, value);
  }

  #visitProperty(node: MemberExpression, parent: Node): void {
    const { name } = node.property;
    const mayBeLent = node.object.type === "ThisExpression" && this.#lendable.has(name);
    if (this.#isExposed || node.start < this.#endOfFunction || mayBeLent || ERASABLE.has(name))
      checkPresence(this.#context, node);
    // `@CovariantConstructor` decides where this fits.
    if (name === "constructor" && !this.#isCompared(node, parent) && valuesIn(parent).includes(node))
      checkAssignment(this.#context, node);
  }

  /** An object literal after `new` may be for a `@Spec` constructor. */
  #isCompared(value: Expression, place: Node): boolean {
    return this.#isExposed || isOfRootType(place) || (place.type === "NewExpression" && value.type === "ObjectLiteral");
  }
}

/** Whether a variable's or field's type is one to which `@CovariantConstructor` or `@EcmaScript` bars the way. */
function isOfRootType(node: Node): boolean {
  if (node.type !== "Variable" && node.type !== "FieldDeclaration") return false;
  const type = node.declaredType;
  return type?.type === "ClassifierType" || (type?.type === "TypeReference" && type.name[0]!.name === "N4Object");
}
