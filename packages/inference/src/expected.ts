import type { StaticType, Tree } from "@n4lint/model";
import { boundOf, parameterAt, propertyNameOf, UNKNOWN } from "@n4lint/model/internal";
import type { Expression } from "@n4lint/parser";
import { indexedOf } from "./containers.js";
import type { Inference } from "./inference.js";
import { typeOfProperty } from "./properties.js";
import { typeWrittenAt } from "./variables.js";

/** The type that the place of an expression asks for. Absent where it asks for none. */
export function expectedTypeOf(expression: Expression, tree: Tree, inference: Inference): StaticType | undefined {
  const parent = tree.parentOf(expression)!;
  const outer = (): StaticType | undefined => expectedTypeOf(parent as Expression, tree, inference);
  switch (parent.type) {
    case "CallExpression":
    case "NewExpression": {
      const index = parent.arguments.indexOf(expression);
      const signature = index < 0 ? undefined : inference.signatureAt(parent, tree);
      return index < 0 ? undefined : ((signature && parameterAt(signature, index)?.type) ?? UNKNOWN);
    }
    case "Variable":
    case "Parameter":
    case "FieldDeclaration":
      return parent.declaredType && typeWrittenAt(parent.declaredType, parent, tree);
    case "AssignmentExpression":
      return parent.operator === "=" ? inference.typeOf(parent.left, tree) : UNKNOWN;
    case "ReturnStatement": {
      const { body: node } = tree.scopeOf(parent);
      return "signature" in node && !node.signature.async && !node.signature.generator
        ? typeWrittenAt(node.signature.returnType, node, tree)
        : UNKNOWN;
    }
    case "ParenthesizedExpression":
      return outer();
    case "ArrayLiteral": {
      const array = outer();
      return array && indexedOf(array, inference);
    }
    case "Property": {
      const object = expectedTypeOf(tree.parentOf(parent) as Expression, tree, inference);
      const name = propertyNameOf(parent);
      return (
        object &&
        (name === undefined || boundOf(object).kind !== "instance" ? UNKNOWN : typeOfProperty(object, name, inference))
      );
    }
    default:
      return UNKNOWN;
  }
}
