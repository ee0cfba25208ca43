import { spellTypeParameter, spellWritten, typeOfWritten, variableOf, type Element } from "@n4lint/model";
import type { ClassDeclaration, InterfaceDeclaration, Member, TypeNode } from "@n4lint/parser";

/** The supertypes and member types, by `extends NAME` or `[static] NAME`. An optional field's type ends in `?`. */
export function signaturesOf(
  node: ClassDeclaration | InterfaceDeclaration,
  nameOf: (member: Member) => string,
  from: Element,
): Record<string, string> {
  const print = (type: TypeNode | undefined, otherwise = "any"): string =>
    type ? spellWritten(typeOfWritten(type, from))! + (type.type === "OptionalType" ? "?" : "") : otherwise;
  const spell = (member: Member): string => {
    if (member.type === "FieldDeclaration") return print(member.declaredType) + (member.optional ? "?" : "");
    const { typeParameters, parameters, returnType } = member.signature;
    if (member.type !== "MethodDeclaration") return print(returnType ?? parameters[0]?.declaredType);
    const generic = typeParameters.map((one) => spellTypeParameter(variableOf(one, from))).join();
    const list = parameters.map(
      ({ rest, declaredType, optional }) => `${rest ? "..." : ""}${print(declaredType)}${optional ? "=" : ""}`,
    );
    return `{function${generic && `<${generic}>`}(${list.join()}):${print(returnType, "void")}}`;
  };
  const superclass =
    node.type === "ClassDeclaration" && node.superclass?.type === "TypeReference" ? [node.superclass] : [];
  const isStatic = ({ modifiers }: Member): boolean => modifiers.includes("static") || modifiers.includes("const");
  const entries = [
    ...[...superclass, ...node.interfaces].map((type) => [`extends ${type.name[0]!.name}`, print(type)] as const),
    ...node.members.map((member) => [`${isStatic(member) ? "static " : ""}${nameOf(member)}`, spell(member)] as const),
  ];
  return Object.fromEntries(entries);
}
