import { walk, type Expression, type Node, type Span } from "@n4lint/parser";
import type { Module } from "../elements.js";
import { isReference, propertyNameOf, withoutParentheses } from "../tree/expressions.js";
import type { Tree } from "../tree/tree.js";
import { toValue } from "./values.js";

export type Uses = Pick<Module, "nameUses" | "instantiations" | "promisified" | "accessed" | "assigned">;

export function collectUses(tree: Tree): Uses {
  const uses: Uses = { nameUses: [], instantiations: [], promisified: [], accessed: new Set(), assigned: new Set() };
  const note = (names: Set<string>, node: Node): void => {
    const name = propertyNameOf(node);
    if (name !== undefined) names.add(name);
  };
  const calling = ({ start, end }: Span, callee: Expression | undefined): Uses["promisified"][number] => ({
    start,
    end,
    callee: callee && toValue(callee, { tree, element: tree.scopeOf(callee).element }),
  });
  let access: { object: Expression; property: string } | undefined;

  walk(tree.root, {
    enter(node, parent) {
      switch (node.type) {
        case "Identifier": {
          const { name, start, end } = node;
          if (
            !isReference(node, parent!) ||
            tree.lookUp(node) ||
            (tree.module.script.values.get(name)?.kind ?? "Enum") !== "Enum"
          )
            break;
          const property = access?.object === node ? access.property : undefined;
          uses.nameUses.push({ start, end, name, from: tree.scopeOf(node).element, property });
          break;
        }
        case "MemberExpression":
          access = { object: withoutParentheses(node.object), property: node.property.name };
          note(uses.accessed, node);
          break;
        case "IndexExpression":
        case "PatternProperty":
          note(uses.accessed, node);
          break;
        case "UnaryExpression":
          if (node.operator === "++" || node.operator === "--") note(uses.assigned, withoutParentheses(node.argument));
          break;
        case "AssignmentExpression":
          note(uses.assigned, withoutParentheses(node.left));
          if (node.left.type === "ObjectLiteral") for (const one of node.left.properties) note(uses.accessed, one);
          break;
        case "NewExpression":
          uses.instantiations.push(calling(node.callee, node.callee));
          break;
        case "PromisifyExpression":
          uses.promisified.push(
            calling(node, node.argument.type === "CallExpression" ? node.argument.callee : undefined),
          );
          break;
        case "ExportSpecifier":
          return parent?.type === "ExportDeclaration" && !parent.source;
      }
      return true;
    },
  });
  return uses;
}
