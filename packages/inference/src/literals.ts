import { spend } from "@n4lint/model";
import { propertyNameOf } from "@n4lint/model/internal";
import type { ArrayLiteral, ArrowFunction, Literal, ObjectLiteral } from "@n4lint/parser";
import { itemOf } from "./containers.js";
import { join } from "./members.js";
import type { Syntax } from "./syntax.js";
import type { Typer } from "./typer.js";
import { boundOf, builtIn, isNothing, primitive, UNKNOWN, type ExpressionType as Type } from "./types.js";
import { typeWrittenAt, widened } from "./variables.js";
import { returnTypeOf } from "./written.js";

export function typeOfLiteral({ kind, raw }: Literal): Type {
  if (kind === "regex") return builtIn("RegExp");
  return primitive(kind === "number" && /^\d{1,9}$/.test(raw) ? "int" : kind);
}

export function typeOfArray({ elements }: ArrayLiteral, syntax: Syntax, typer: Typer): Type {
  const items = elements.map((one): Type => {
    const type = !one
      ? UNKNOWN
      : one.type === "SpreadElement"
        ? itemOf(typer.typeOf(one.argument, syntax), typer)
        : typer.typeOf(one, syntax);
    // The compiler takes `null` for `any` here, and `this` for its class.
    return isNothing(type) ? UNKNOWN : type.kind === "this" ? boundOf(type) : widened(type);
  });
  return builtIn("Array", join(items, typer.hierarchy));
}

export function typeOfObject({ properties }: ObjectLiteral, syntax: Syntax, typer: Typer): Type {
  const added = (name: string): Type | undefined => {
    spend("item", properties.length);
    for (const property of properties) {
      if (property.type === "PropertySpread" || property.key?.type === "ComputedName") return UNKNOWN;
      const key = property.key ?? (property.type === "Property" ? property.value : undefined);
      if ((key?.type === "Identifier" ? key.name : propertyNameOf(property)) !== name) continue;
      if (property.type === "Property")
        return property.declaredType
          ? typeWrittenAt(property.declaredType, property, syntax)
          : widened(typer.typeOf(property.value, syntax));
      return property.type === "PropertyGetter"
        ? typeWrittenAt(property.signature.returnType, property, syntax)
        : UNKNOWN;
    }
    return undefined;
  };
  return { ...builtIn("Object"), strategy: "~", added };
}

/** The compiler infers no return type from the body, not even from a single expression. */
export function typeOfArrow(node: ArrowFunction, syntax: Syntax): Type {
  const { signature } = node;
  const parameters = signature.parameters.map(({ declaredType, rest }) => ({
    type: typeWrittenAt(declaredType, node, syntax),
    rest,
  }));
  const returns = returnTypeOf(typeWrittenAt(signature.returnType, node, syntax), signature);
  return { kind: "function", typeParameters: [], parameters, returns, declaration: undefined };
}
