import { parseType, type TypeNode } from "@n4lint/parser";
import { SIGNATURE_JSON } from "@n4lint/spec";
import { hasAnnotation, ownAnnotation } from "../annotations.js";
import type { Classifier, Element, FunctionElement, Member, Parameter } from "../elements.js";
import { builtInType, isBuiltIn } from "../resolution/built-ins.js";
import type { Hierarchy } from "../resolution/hierarchy.js";
import { isConst, isStatic } from "../traits.js";
import { typeOfWritten, variableOf, type TypeScriptReach } from "./resolve.js";
import {
  ANY,
  builtIn,
  classifierIn,
  isPrimitive,
  primitive,
  UNKNOWN,
  widened,
  type Signature,
  type StaticType,
} from "./type.js";

/** What questions about types are answered from. */
export interface TypeContext {
  readonly hierarchy: Hierarchy;
  /** For a field without a declared type. Without this, only a literal gives it one. */
  typeOfInitializer?(field: Member): StaticType;
  /** For a parameter with a default in place of a type. */
  typeOfDefault?(parameter: Parameter, owner: Element): StaticType;
}

const builtInFacts = new Map<string, { texts: Record<string, string>; parsed: Map<string, TypeNode | undefined> }>();

/** The written type under `key` in the facts about a built-in type. Few are needed, so each is parsed on demand. */
export function builtInFact({ name }: Classifier, key: string): TypeNode | undefined {
  let facts = builtInFacts.get(name!);
  if (!facts) {
    facts = { texts: JSON.parse(SIGNATURE_JSON[name!] ?? "{}") as Record<string, string>, parsed: new Map() };
    builtInFacts.set(name!, facts);
  }
  const { texts, parsed } = facts;
  if (!parsed.has(key)) parsed.set(key, Object.hasOwn(texts, key) ? parseType(texts[key]!).tree : undefined);
  return parsed.get(key);
}

export const factAbout = (member: Member): TypeNode | undefined =>
  builtInFact(member.parent, `${isStatic(member) ? "static " : ""}${member.name}`);

export function isOptional(member: Member): boolean {
  return isBuiltIn(member) ? factAbout(member)?.type === "OptionalType" : member.optional;
}

const builtInTypes = new Map<Member, StaticType>();

function builtInTypeOf(member: Member): StaticType {
  if (!builtInTypes.has(member)) {
    const type = typeOfWritten(factAbout(member), member);
    builtInTypes.set(
      member,
      type.kind === "function" && member.kind === "Method" ? { ...type, declaration: member } : type,
    );
  }
  return builtInTypes.get(member)!;
}

/** What a field or accessor holds, or a method's signature, in the terms of the type that declares it. */
export function declaredTypeOf(member: Member, context?: TypeContext, typeScript?: TypeScriptReach): StaticType {
  if (isBuiltIn(member)) return builtInTypeOf(member);
  if (member.kind === "Method") return functionTypeOf(member, context, typeScript);
  const written = member.kind === "Setter" ? member.parameters[0]?.declaredType : member.declaredType;
  if (written) return typeOfWritten(written, member, typeScript);
  const { initializer } = member;
  if (!initializer) return ANY;
  if (initializer.kind !== "constant") return context?.typeOfInitializer?.(member) ?? UNKNOWN;
  if (initializer.value === null) return ANY;
  const literal: StaticType = { kind: "literal", value: initializer.value };
  return isConst(member) ? literal : widened(literal);
}

/** The type that a function's `@This` names. */
export function declaredThisOf(element: Element): StaticType | undefined {
  const [argument] = hasAnnotation(element, "This") ? ownAnnotation(element, "This")!.arguments : [];
  return argument && (argument.type === "Literal" ? UNKNOWN : typeOfWritten(argument, element));
}

/**
 * In `function f(a) {}` and `{ f(a) {} }`, `a` is `any` and the result `void`. A function expression takes both from its
 * context, so they are unknown here.
 */
export function functionTypeOf(
  declaration: FunctionElement | Member,
  context?: TypeContext,
  typeScript?: TypeScriptReach,
): Signature {
  const isDeclaration = declaration.kind !== "FunctionExpression";
  const isProperty = declaration.kind === "PropertyMethod";
  const typeOf = (node: TypeNode | undefined, otherwise: StaticType): StaticType =>
    node ? typeOfWritten(node, declaration, typeScript) : isDeclaration ? otherwise : UNKNOWN;
  return {
    kind: "function",
    typeParameters: declaration.typeParameters.map((parameter) => variableOf(parameter, declaration)),
    parameters: declaration.parameters.map((parameter) => {
      const { declaredType, rest, optional } = parameter;
      if (!optional || declaredType) return { type: typeOf(declaredType, ANY), rest, optional };
      const type = isDeclaration && !isProperty ? context?.typeOfDefault?.(parameter, declaration) : undefined;
      return { type: type ?? UNKNOWN, rest, optional };
    }),
    returns: resultOf(
      typeOf(declaration.declaredType, declaration.returnsValue && !isProperty ? ANY : primitive("void")),
      declaration,
    ),
    mayReturnNothing: declaration.declaredType?.type === "OptionalType",
    // The compiler overlooks the `@This` of `{ @This(A) m() {} }` outside the body.
    thisType: isProperty ? undefined : declaredThisOf(declaration),
    declaration,
  };
}

/** What a call gives, for a function that declares this return type. */
export function resultOf(
  declared: StaticType,
  { async, generator, returnsValue }: { async: boolean; generator: boolean; returnsValue?: boolean },
): StaticType {
  const wrapper = generator ? (async ? "AsyncGenerator" : "Generator") : async ? "Promise" : undefined;
  if (wrapper === undefined || classifierIn(declared) === builtInType(wrapper)) return declared;
  const value = isPrimitive(declared, "void") ? primitive("undefined") : declared;
  if (!generator) return builtIn(wrapper, value, { kind: "wildcard" });
  return returnsValue === false
    ? builtIn(wrapper, value, primitive("undefined"), ANY)
    : builtIn(wrapper, value, UNKNOWN, UNKNOWN);
}
