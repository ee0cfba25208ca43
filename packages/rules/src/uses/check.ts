import { accessedName } from "@n4lint/inference/internal";
import { withoutParentheses } from "@n4lint/model/internal";
import {
  walk,
  type Binding,
  type Expression,
  type IndexExpression,
  type MemberExpression,
  type Node,
  type Span,
} from "@n4lint/parser";
import type { Context } from "../context.js";
import { checkPromisified } from "../families/promisify.js";
import { checkAccess, checkEarlyUse, modeOf } from "./access.js";
import { checkConstruction, checkSuperConstructor } from "./construction.js";
import { NameUses } from "./declarations.js";
import { Reach } from "./reach.js";

/** Checks what annotations forbid elsewhere, in one walk over the tree. Only a use that may break one is given a type. */
export function checkUses(context: Context): void {
  const { module, classifiers, hierarchy, tree } = context;
  const reach = new Reach(module);
  const names = new NameUses(context, reach);
  const hasInjection = classifiers.some((one) => hierarchy.lineageOf(one).hasInjectedMember);
  const written = new Set<Node>();
  for (const one of classifiers) checkSuperConstructor(context, one);

  function visitAccess(node: MemberExpression | IndexExpression): void {
    const name = node.type === "MemberExpression" ? node.property.name : accessedName(node, tree);
    if (name === undefined || !(written.has(node) || reach.mayGuardMember(name))) return;
    const [span, object] = node.type === "MemberExpression" ? [node.property, node.object] : [node, undefined];
    const receiver = context.inference.typeOf(node.object, tree);
    checkAccess(context, { receiver, name, span, mode: modeOf(node, tree), object, node }, tree);
  }

  /** `whole` is what the properties are taken from. */
  function visitPattern(properties: readonly Node[], whole: () => Expression | Binding): void {
    for (const node of properties) {
      const name =
        (node.type === "PatternProperty" || node.type === "Property") && node.key
          ? accessedName(node, tree)
          : undefined;
      if (name === undefined || !reach.mayGuardMember(name)) continue;
      const receiver = context.inference.typeOf(whole(), tree);
      checkAccess(
        context,
        { receiver, name, span: (node as { key: Span }).key, mode: "read", object: undefined, node },
        tree,
      );
    }
  }

  walk(tree.root, {
    enter(node, parent) {
      switch (node.type) {
        case "MemberExpression":
          if (hasInjection && node.object.type === "ThisExpression") checkEarlyUse(context, node, tree);
          names.visitProperty(node);
          return visitAccess(node);
        case "IndexExpression":
          return visitAccess(node);
        case "AssignmentExpression":
          written.add(withoutParentheses(node.left));
          return node.left.type === "ObjectLiteral" ? visitPattern(node.left.properties, () => node.right) : undefined;
        case "UnaryExpression":
          return void (
            (node.operator === "++" || node.operator === "--") &&
            written.add(withoutParentheses(node.argument))
          );
        case "ObjectPattern":
          return visitPattern(node.properties, () => parent as Binding);
        case "NewExpression":
          return checkConstruction(context, node, tree);
        case "PromisifyExpression":
          return checkPromisified(context, node, tree);
        default:
          return names.visit(node, parent);
      }
    },
  });
}
