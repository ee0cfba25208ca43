import type * as ts from "@babel/types";
import { spellAnnotation, spellTypeParameters, UNKNOWN } from "./types.js";

type MemberNode = ts.ClassBody["body"][number] | ts.TSTypeElement;
type Method = ts.TSDeclareMethod | ts.ClassMethod | ts.TSMethodSignature;

/** The members as N4JS. The compiler takes all of them for public, and overloads for one method. */
export function spellMembers(nodes: readonly MemberNode[]): string {
  const spelt: string[] = [];
  const overloads = new Map<string, Method[]>();
  for (const node of nodes) {
    const name = "key" in node ? spellKey(node.key, "computed" in node && node.computed === true) : undefined;
    if (name === undefined) continue;
    const isStatic = "static" in node && node.static === true;
    const head = `public ${isStatic ? "static " : ""}`;
    if (node.type === "TSDeclareMethod" || node.type === "ClassMethod" || node.type === "TSMethodSignature") {
      const isAbstract = "abstract" in node && node.abstract === true;
      const lead = isAbstract ? "public abstract " : head;
      if (node.kind === "get") spelt.push(`${lead}get ${name}(): ${returnTypeOf(node)};`);
      else if (node.kind === "set") spelt.push(`${lead}set ${name}(${spellParameters(node) || `p: ${UNKNOWN}`});`);
      // The compiler overlooks an abstract method that has no access modifier.
      else if (!isAbstract || node.accessibility)
        overloads.set(lead + name, [...(overloads.get(lead + name) ?? []), node]);
    } else if ("typeAnnotation" in node) {
      spelt.push(`${fieldHead(node, head, isStatic)}${name}: ${spellAnnotation(node.typeAnnotation)};`);
    } else {
      spelt.push(`${fieldHead(node, head, isStatic)}${name}: ${UNKNOWN};`);
    }
  }
  for (const [head, methods] of overloads) spelt.push(spellMethod(head, methods));
  return spelt.join("\n");
}

/** `readonly` is `@Final` or `const` in a class, and nothing in an interface. */
function fieldHead(node: MemberNode, head: string, isStatic: boolean): string {
  if (node.type === "TSPropertySignature" || !("readonly" in node && node.readonly)) return head;
  return isStatic ? "public const " : `@Final ${head}`;
}

function spellKey(key: ts.Node, isComputed: boolean): string | undefined {
  if (key.type === "PrivateName") return JSON.stringify(key.id.name);
  if (key.type === "StringLiteral" || key.type === "NumericLiteral") return JSON.stringify(String(key.value));
  if (key.type === "Identifier") return isComputed ? undefined : JSON.stringify(key.name);
  const isSymbol = key.type === "MemberExpression" && key.object.type === "Identifier" && key.object.name === "Symbol";
  return isSymbol && key.property.type === "Identifier" ? JSON.stringify(`#${key.property.name}`) : undefined;
}

function spellMethod(head: string, [first, ...others]: readonly Method[]): string {
  const returned = returnTypeOf(first!);
  const generic = spellTypeParameters(first!.typeParameters);
  const named = head.replace('"', `${generic} "`);
  if (others.length === 0) return `${named}(${spellParameters(first!)}): ${returned};`;
  return `${named}(...p: ${UNKNOWN}): ${others.every((other) => returnTypeOf(other) === returned) ? returned : UNKNOWN};`;
}

function returnTypeOf(method: Method): string {
  return spellAnnotation(method.type === "TSMethodSignature" ? method.typeAnnotation : method.returnType);
}

function spellParameters(method: Method): string {
  const parameters: readonly ts.Node[] = method.type === "TSMethodSignature" ? method.parameters : method.params;
  return parameters
    .filter((one) => one.type !== "Identifier" || one.name !== "this")
    .map((one) => {
      if (one.type === "RestElement") return `...p: ${UNKNOWN}`;
      if (one.type !== "Identifier")
        return `p: ${UNKNOWN}${one.type === "AssignmentPattern" || ("optional" in one && one.optional) ? " =" : ""}`;
      return `p: ${spellAnnotation(one.typeAnnotation)}${one.optional ? " =" : ""}`;
    })
    .join();
}
