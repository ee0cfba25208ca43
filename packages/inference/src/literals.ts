import type { StaticType, Tree } from "@n4lint/model";
import {
  boundOf,
  builtIn,
  isNothing,
  join,
  keptOf,
  primitive,
  resultOf,
  UNKNOWN,
  widened,
  type AddedMember,
} from "@n4lint/model/internal";
import type { ArrayLiteral, ArrowFunction, Literal, ObjectLiteral } from "@n4lint/parser";
import { itemOf } from "./containers.js";
import type { Inference } from "./inference.js";
import { typeOfNamed } from "./names.js";
import { accessedName } from "./properties.js";
import { typeWrittenAt } from "./variables.js";

export function typeOfLiteral({ kind, value }: Literal): StaticType {
  return kind === "regex" ? builtIn("RegExp") : value === null ? primitive("null") : { kind: "literal", value };
}

export function typeOfArray({ elements }: ArrayLiteral, tree: Tree, inference: Inference): StaticType {
  const items = elements.map((one): StaticType => {
    if (!one) return UNKNOWN;
    const type =
      one.type === "SpreadElement"
        ? itemOf(inference.typeOf(one.argument, tree), inference)
        : inference.typeOf(one, tree);
    // The compiler takes `null` for `any` here, and `this` for its class.
    return isNothing(type) ? UNKNOWN : type.kind === "this" ? boundOf(type) : widened(type);
  });
  return builtIn("Array", join(items, inference));
}

const KINDS = { PropertyMethod: "method", PropertyGetter: "getter", PropertySetter: "setter" } as const;

export function typeOfObject({ properties }: ObjectLiteral, tree: Tree, inference: Inference): StaticType {
  const added: AddedMember[] = [];
  for (const property of properties) {
    if (property.type === "PropertySpread") return UNKNOWN;
    const isShorthand = property.type === "Property" && !property.key && property.value.type === "Identifier";
    const name = isShorthand ? (property.value as { name: string }).name : accessedName(property, tree);
    if (name === undefined) return UNKNOWN;
    const type = (): StaticType => {
      if (property.type === "Property")
        return property.declaredType
          ? typeWrittenAt(property.declaredType, property, tree)
          : keptOf(inference.typeOf(property.value, tree));
      if (property.type === "PropertyMethod") return typeOfNamed(tree.elementOf(property)!, inference);
      const { returnType, parameters } = property.signature;
      return typeWrittenAt(returnType ?? parameters[0]?.declaredType, property, tree);
    };
    added.push({ name, kind: property.type === "Property" ? "field" : KINDS[property.type], optional: false, type });
  }
  return { ...builtIn("Object"), strategy: "~", added };
}

/** The compiler infers no return type from the body, not even from a single expression. */
export function typeOfArrow(node: ArrowFunction, tree: Tree): StaticType {
  const { signature } = node;
  return {
    kind: "function",
    typeParameters: [],
    parameters: signature.parameters.map(({ declaredType, rest, optional }) => ({
      type: typeWrittenAt(declaredType, node, tree),
      rest,
      optional,
    })),
    returns: resultOf(typeWrittenAt(signature.returnType, node, tree), signature),
    mayReturnNothing: signature.returnType?.type === "OptionalType",
    thisType: undefined,
  };
}
