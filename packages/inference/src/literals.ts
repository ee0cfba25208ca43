import {
  boundOf,
  builtIn,
  inferredFrom,
  isNothing,
  isSubtypeOf,
  primitive,
  resultOf,
  spell,
  UNKNOWN,
  widened,
  withoutThis,
  type AddedMember,
  type StaticType,
  type Tree,
  type TypeContext,
} from "@n4lint/model";
import type { ArrayLiteral, ArrowFunction, Literal, ObjectLiteral } from "@n4lint/parser";
import { itemOf } from "./containers.js";
import type { Inference } from "./inference.js";
import { typeOfNamed } from "./names.js";
import { accessedName } from "./properties.js";
import { typeWrittenAt } from "./variables.js";

export function typeOfLiteral({ kind, value }: Literal): StaticType {
  return kind === "regex" ? builtIn("RegExp") : value === null ? primitive("null") : { kind: "literal", value };
}

/** What each element brings. A hole, as in `[a, , b]`, is unknown. */
export function itemsOf({ elements }: ArrayLiteral, tree: Tree, inference: Inference): StaticType[] {
  return elements.map((one) => {
    if (one?.type === "SpreadElement") return itemOf(inference.typeOf(one.argument, tree), inference);
    return one ? inference.typeOf(one, tree) : UNKNOWN;
  });
}

/** The longest of the built-in tuples, `Array9`. */
const MAX_TUPLE = 9;

/** The type of an array literal with these items: `Array2<A,B>` for `[a, b, b]`, and `Array<A>` for `[a, a]`. */
export function arrayOf(given: readonly StaticType[], context: TypeContext): StaticType {
  // In class A, `[this]` is an `Array<A>`.
  const items = given.map((type) =>
    isNothing(type) ? type : type.kind === "this" ? boundOf(type) : withoutThis(widened(type)),
  );
  const spelt = items.map(spell);
  let length = items.length;
  while (
    length > 1 &&
    spelt[length - 1] === spelt[length - 2] &&
    isSubtypeOf(items[length - 1]!, items[length - 2]!, context)
  )
    length--;
  if (length === 0 || length > MAX_TUPLE || spelt.includes(undefined) || items.every(isNothing))
    return builtIn("Array", UNKNOWN);
  return builtIn(length > 1 ? `Array${length}` : "Array", ...items.slice(0, length));
}

const KINDS = { PropertyMethod: "method", PropertyGetter: "getter", PropertySetter: "setter" } as const;

export function typeOfObject({ properties }: ObjectLiteral, tree: Tree, inference: Inference): StaticType {
  const added: AddedMember[] = [];
  for (const property of properties) {
    if (property.type === "PropertySpread") return UNKNOWN;
    const name = accessedName(property, tree);
    if (name === undefined) return UNKNOWN;
    const type = (): StaticType => {
      if (property.type === "Property")
        return property.declaredType
          ? typeWrittenAt(property.declaredType, property, tree)
          : inferredFrom(inference.typeOf(property.value, tree));
      const { returnType, parameters, typeParameters } = property.signature;
      if (property.type === "PropertyMethod")
        return typeParameters.length > 0 ? UNKNOWN : typeOfNamed(tree.elementOf(property)!, inference);
      return typeWrittenAt(returnType ?? parameters[0]?.declaredType, property, tree);
    };
    const kind = property.type === "Property" ? "field" : KINDS[property.type];
    const target = property.type === "PropertySetter" ? property.signature.parameters[0]?.target : undefined;
    const parameter = target?.type === "Identifier" ? target.name : undefined;
    added.push({ name, kind, optional: property.optional, type, parameter });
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
