import { builtInType, typeOfMember, type StaticType, type Tree } from "@n4lint/model";
import {
  boundOf,
  classifierIn,
  erasureOf,
  isPrimitive,
  membersOf,
  parameterAt,
  primitive,
  propertyNameOf,
  UNKNOWN,
  widened,
  withoutParentheses,
} from "@n4lint/model/internal";
import type { Expression } from "@n4lint/parser";
import { indexedOf } from "./containers.js";
import type { Inference } from "./inference.js";
import { declaredTypeOfName } from "./names.js";
import { typeOfProperty } from "./properties.js";
import { typeWrittenAt } from "./variables.js";

const NUMERIC_ASSIGNMENT = /^[-&|^]=$/;
const NUMERIC_UNARY = /^(?:[-+~]|\+\+|--)$/;
const COMPARABLE = ["boolean", "number", "string"];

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
      if (parent.operator !== "=") return NUMERIC_ASSIGNMENT.test(parent.operator) ? primitive("number") : UNKNOWN;
      return typeOfTarget(withoutParentheses(parent.left), tree, inference);
    case "UnaryExpression":
      return NUMERIC_UNARY.test(parent.operator) ? primitive("number") : UNKNOWN;
    case "BinaryExpression":
      if (/^[&|^]$/.test(parent.operator)) return primitive("number");
      return /^[<>]=?$/.test(parent.operator)
        ? comparableTo(inference.typeOf(parent.left === expression ? parent.right : parent.left, tree))
        : UNKNOWN;
    case "ArrowFunction":
    case "ReturnStatement": {
      const { body: node } = tree.scopeOf(parent);
      if (!("signature" in node) || node.signature.generator) return UNKNOWN;
      const declared = typeWrittenAt(node.signature.returnType, node, tree);
      return node.signature.async && classifierIn(declared) === builtInType("Promise") ? UNKNOWN : declared;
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

/** What may be assigned: no `instanceof` narrows it, and a setter counts before its getter. */
function typeOfTarget(target: Expression, tree: Tree, inference: Inference): StaticType {
  if (target.type === "Identifier") return declaredTypeOfName(target, tree, inference);
  if (target.type !== "MemberExpression")
    return target.type === "IndexExpression" ? inference.typeOf(target, tree) : UNKNOWN;
  const receiver = inference.typeOf(target.object, tree);
  const setter = membersOf(receiver, target.property.name, inference.hierarchy).find(({ kind }) => kind === "Setter");
  if (setter) return typeOfMember(setter, receiver, inference);
  return "members" in boundOf(receiver) ? UNKNOWN : inference.typeOf(target, tree);
}

function comparableTo(other: StaticType): StaticType {
  const type = widened(other);
  if (isPrimitive(type, "int", ...COMPARABLE)) return type;
  const isEnum = type.kind === "instance" && type.declaration.kind === "Enum";
  const erasure = isEnum && erasureOf(type.declaration);
  if (erasure) return primitive(erasure);
  return isEnum ? { kind: "union", members: COMPARABLE.map(primitive) } : UNKNOWN;
}
