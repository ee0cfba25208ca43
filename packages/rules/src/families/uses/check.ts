import { type Binding, type Expression, type IndexExpression, type MemberExpression, type Node } from "@n4lint/parser";
import type { Context } from "../../context.js";
import { defineFamily } from "../../family.js";
import { checkAwaited, checkPromisified } from "../promisify.js";
import { checkChain } from "../injection.js";
import { accessRules, checkAccess, checkEarlyUse, checkedName, modeOf } from "./access.js";
import { noteArgumentCount } from "./argument-count.js";
import { assignmentRules, checkValuesIn } from "./assignments.js";
import { boundRules, checkDefault, checkTypeArguments } from "./bounds.js";
import { castRules, checkCast } from "./casts.js";
import { composedAccessRules } from "./composed-access.js";
import { checkComputedName, checkIndex, computedNameRules } from "./computed-names.js";
import { checkConstruction, checkSuperConstructor, constructionRules } from "./construction.js";
import { nameRules, NameUses } from "./declarations.js";
import { checkAssignedPattern, checkPattern, patternRules } from "./patterns.js";
import { loadTimeRules } from "./load-time.js";
import { checkPresence, presenceRules } from "./presence.js";
import { specArgumentRules } from "./spec-argument.js";

export const uses = defineFamily({
  title: "Uses of annotated elements",
  check: checkUses,
  rules: {
    ...accessRules,
    ...composedAccessRules,
    ...nameRules,
    ...constructionRules,
    ...specArgumentRules,
    ...presenceRules,
    ...assignmentRules,
    ...castRules,
    ...boundRules,
    ...patternRules,
    ...computedNameRules,
    ...loadTimeRules,
  },
});

/** All that looks at expressions shares this one walk over the tree, also the rules of other families. */
function checkUses(context: Context): void {
  for (const one of context.classifiers) checkSuperConstructor(context, one);
  const uses = new Uses(context);
  context.tree.forEachNode((node, parent) => uses.visit(node, parent));
  for (const one of context.classifiers) checkChain(context, one);
}

class Uses {
  readonly #context: Context;
  readonly #names: NameUses;
  readonly #hasInjection: boolean;

  constructor(context: Context) {
    const { classifiers, hierarchy } = context;
    this.#context = context;
    this.#names = new NameUses(context);
    this.#hasInjection = classifiers.some((one) => hierarchy.lineageOf(one).hasInjectedMember);
  }

  visit(node: Node, parent: Node): void {
    const context = this.#context;
    const { type } = node;
    if (type === "Identifier") return this.#names.visitIdentifier(node, parent);
    checkValuesIn(context, node);
    if (type === "CallExpression" && node.callee.type === "MemberExpression") context.methodCalls.push(node);
    switch (type) {
      case "MemberExpression":
        if (this.#hasInjection && node.object.type === "ThisExpression") checkEarlyUse(context, node, context.tree);
        this.#names.visitProperty(node);
        this.#visitAccess(node);
        break;
      case "IndexExpression":
        checkIndex(context, node);
        this.#visitAccess(node);
        break;
      case "AssignmentExpression":
        checkAssignedPattern(context, node);
        if (node.left.type === "ObjectLiteral") this.#visitPattern(node.left.properties, node.right);
        break;
      case "UnaryExpression":
        if (node.operator === "await") checkAwaited(context, node.argument, context.tree);
        break;
      case "ComputedName":
        if (parent.type.endsWith("Declaration")) checkComputedName(context, node.expression);
        break;
      case "CastExpression":
        checkCast(context, node);
        break;
      case "ArrayPattern":
        checkPattern(context, node, parent as Binding);
        break;
      case "ObjectPattern":
        checkPattern(context, node, parent as Binding);
        this.#visitPattern(node.properties, parent as Binding);
        break;
      case "CallExpression":
      case "NewExpression":
        if (type === "NewExpression") checkConstruction(context, node, context.tree);
        checkTypeArguments(context, node);
        noteArgumentCount(context, node, parent);
        break;
      case "PromisifyExpression":
        checkPromisified(context, node, context.tree);
        break;
      case "TypeReference":
        checkTypeArguments(context, node);
        this.#names.visitType(node);
        break;
      case "TypeParameter":
        checkDefault(context, node);
        break;
      case "ImportDeclaration":
      case "ExportDeclaration":
        this.#names.visitLink(node);
    }
  }

  #visitAccess(node: MemberExpression | IndexExpression): void {
    const name = checkedName(node, this.#context.tree);
    if (name === undefined) return;
    const { tree, inference } = this.#context;
    const [span, object] = node.type === "MemberExpression" ? [node.property, node.object] : [node, undefined];
    const receiver = inference.typeOf(node.object, tree);
    checkPresence(this.#context, node, receiver, name);
    checkAccess(this.#context, { receiver, name, span, mode: modeOf(node, tree), object, node }, tree);
  }

  /** `whole` is what the properties are taken from. */
  #visitPattern(properties: readonly Node[], whole: Expression | Binding): void {
    const { tree, inference } = this.#context;
    for (const node of properties) {
      if (node.type !== "PatternProperty" && node.type !== "Property") continue;
      const key = node.key ?? (node.type === "Property" ? node.value : node.value.target);
      // The compiler overlooks a key in quotes or brackets.
      if (key.type !== "Identifier") continue;
      const access = {
        name: key.name,
        span: key,
        mode: "read",
        object: undefined,
        node,
        isShorthand: !node.key,
      } as const;
      checkAccess(this.#context, { ...access, receiver: inference.typeOf(whole, tree) }, tree);
    }
  }
}
