import type * as ts from "@babel/types";
import { originMark } from "./origins.js";
import {
  DYNAMIC,
  parametersOf,
  spellAnnotation,
  spellParameter,
  spellParameters,
  spellTypeParameters,
  UNKNOWN,
  type Annotation,
} from "./types.js";

type MemberNode = ts.ClassBody["body"][number] | ts.TSTypeElement;
type Method = ts.TSDeclareMethod | ts.ClassMethod | ts.TSMethodSignature;

/** The members as N4JS. The compiler takes all of them for public, and all methods of one name for one. */
export function spellMembers(nodes: readonly MemberNode[]): string {
  const spelt: string[] = [];
  const overloads = new Map<string, Method[]>();
  for (const node of nodes) {
    if (node.type === "StaticBlock") throw new Error("the compiler loses the members of a class with a static block");
    const name = "key" in node ? spellKey(node.key, "computed" in node && node.computed === true) : undefined;
    if (name === undefined || !("key" in node)) continue;
    const marked = originMark(node.key) + name;
    if (node.type !== "TSDeclareMethod" && node.type !== "ClassMethod" && node.type !== "TSMethodSignature")
      spelt.push(
        `${fieldHead(node)}${marked}: ${"typeAnnotation" in node ? spellAnnotation(node.typeAnnotation) : DYNAMIC};`,
      );
    else if (node.kind === "get") spelt.push(`${methodHead(node)}get ${marked}(): ${returnTypeOf(node)};`);
    else if (node.kind === "set")
      spelt.push(`${methodHead(node)}set ${marked}(${spellParameters(parameterNodesOf(node)) || `p: ${UNKNOWN}`});`);
    // The compiler overlooks an abstract method that has no access modifier.
    else if (!("abstract" in node && node.abstract) || node.accessibility)
      overloads.set(name, [...(overloads.get(name) ?? []), node]);
  }
  for (const [name, methods] of overloads) spelt.push(spellMethod(name, methods));
  return spelt.join("\n");
}

function methodHead(node: Method): string {
  return `public ${"abstract" in node && node.abstract ? "abstract " : "static" in node && node.static ? "static " : ""}`;
}

/** `readonly` is `@Final` or `const` in a class, and nothing in an interface. */
function fieldHead(node: MemberNode): string {
  // The compiler overlooks the modifiers before `accessor`.
  if (node.type !== "ClassProperty") return "public ";
  if (node.static) return node.readonly ? "public const " : "public static ";
  return node.readonly ? "@Final public " : "public ";
}

function spellKey(key: ts.Node, isComputed: boolean): string | undefined {
  if (key.type === "PrivateName") return JSON.stringify(key.id.name);
  if (key.type === "StringLiteral" || key.type === "NumericLiteral") return JSON.stringify(String(key.value));
  if (key.type === "Identifier") return isComputed ? undefined : JSON.stringify(key.name);
  const isSymbol = key.type === "MemberExpression" && key.object.type === "Identifier" && key.object.name === "Symbol";
  return isSymbol && key.property.type === "Identifier" ? JSON.stringify(`#${key.property.name}`) : undefined;
}

/** Of several, the first with the most parameters stays, be it static or not. Its parameters become optional. */
function spellMethod(name: string, methods: readonly Method[]): string {
  const lists = methods.map((method) => parametersOf(parameterNodesOf(method)));
  const longest = lists.reduce((best, list, index) => (list.length > lists[best]!.length ? index : best), 0);
  const kept = methods[longest]!;
  const common = (own: string, all: readonly string[]): string =>
    methods.length === 1
      ? own
      : mergedType(
          own,
          all,
          methods.some(({ typeParameters }) => typeParameters),
        );
  const parameters = lists[longest]!.map((parameter, index) =>
    methods.length === 1
      ? parameter
      : {
          type: common(
            parameter.type,
            lists.flatMap((list) => list[index]?.type ?? []),
          ),
          isRest: false,
          isOptional: true,
        },
  );
  // Of `is(a): a is A` and `is<T>(a): a is A`, the compiler keeps the generic one, and with another result.
  const generic =
    methods.length > 1 && methods.some(isPredicate) ? methods.find((one) => one.typeParameters) : undefined;
  const head = `${methodHead(kept)}${spellTypeParameters((generic ?? kept).typeParameters)} ${originMark(kept.key)}${name}`;
  // Unlike a parameter, a result that names no declaration does not count as different.
  const result = common(returnTypeOf(kept), methods.map(returnTypeOf).filter(nameIn));
  return `${head}(${parameters.map(spellParameter).join()}): ${generic ? UNKNOWN : result};`;
}

/** The declaration that a type names. Unions, functions, literals and `this` name none. */
function nameIn(type: string): string | undefined {
  return /^(?!(?:this|true|false)$|union\{|intersection\{)[A-Za-z_$][\w$.]*/.exec(type)?.[0];
}

/** The compiler compares only the declarations that the types name. */
function mergedType(own: string, all: readonly string[], isGeneric: boolean): string {
  const names = new Set(all.map(nameIn));
  if (names.has(UNKNOWN)) return UNKNOWN;
  // Type parameters of one name are still different declarations.
  return names.size > 1 ? DYNAMIC : isGeneric && /^[A-Z]/.test(own) ? UNKNOWN : own;
}

const resultOf = (method: Method): Annotation =>
  method.type === "TSMethodSignature" ? method.typeAnnotation : method.returnType;

function returnTypeOf(method: Method): string {
  return spellAnnotation(resultOf(method));
}

function isPredicate(method: Method): boolean {
  const result = resultOf(method);
  return result?.type === "TSTypeAnnotation" && result.typeAnnotation.type === "TSTypePredicate";
}

function parameterNodesOf(method: Method): readonly ts.Node[] {
  return method.type === "TSMethodSignature" ? method.parameters : method.params;
}
