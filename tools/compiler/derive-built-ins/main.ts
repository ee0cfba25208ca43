// Rewrites spec-data/built-ins.json from the declarations in the compiler's jar. It keeps facts only, no text.
// built-in-signatures.json gets the types of their members and supertypes.
import { readFileSync, writeFileSync } from "node:fs";
import { spellWritten, summarize, typeOfWritten } from "@n4lint/model";
import { parse, type Annotated, type ClassDeclaration, type InterfaceDeclaration, type Member } from "@n4lint/parser";
import type { BuiltInType } from "@n4lint/spec";
import { builtInTypesSchema } from "@n4lint/spec/schema";
import { strFromU8, unzipSync } from "fflate";
import { format } from "prettier";
import { compilerJar } from "../install.js";
import { signaturesOf } from "./signatures.js";

const KINDS = {
  FieldDeclaration: "field",
  MethodDeclaration: "method",
  GetterDeclaration: "getter",
  SetterDeclaration: "setter",
} as const;

type Classifier = ClassDeclaration | InterfaceDeclaration;

function has({ annotations }: Annotated, annotation: string): boolean {
  return annotations.some(({ name }) => name.name === annotation);
}

function nameOf({ key }: Member): string {
  if (!key) return "()";
  if (key.type === "Identifier") return key.name;
  if (key.type === "Literal") return String(key.value);
  if (key.expression.type === "MemberExpression") return `#${key.expression.property.name}`;
  throw new Error(`The member name at offset ${key.start} is no symbol.`);
}

function describeMember(member: Member, owner: Classifier): string {
  const { modifiers, type } = member;
  const hasBody = has(member, "ProvidesDefaultImplementation");
  const bodiless = owner.type === "InterfaceDeclaration" && type !== "FieldDeclaration" && !hasBody;
  const words = [
    modifiers.includes("private") && "private",
    (modifiers.includes("static") || modifiers.includes("const")) && "static",
    modifiers.includes("const") && "const",
    has(member, "Final") && "final",
    (modifiers.includes("abstract") || bodiless) && "abstract",
  ];
  return [...words.filter(Boolean), KINDS[type], nameOf(member)].join(" ");
}

function describeType(node: Classifier, annotated: Annotated): BuiltInType {
  const superclass = node.type === "ClassDeclaration" ? node.superclass : undefined;
  return {
    name: node.name!.name,
    kind: node.type === "ClassDeclaration" ? "class" : "interface",
    typeParameters: node.typeParameters.map(({ name, variance, optional }) => ({
      name: name.name,
      variance,
      optional,
    })),
    superclass: superclass?.type === "TypeReference" ? superclass.name[0]!.name : undefined,
    interfaces: node.interfaces.map(({ name }) => name[0]!.name),
    final: has(annotated, "Final"),
    ecmaScript: has(annotated, "EcmaScript"),
    abstract: node.modifiers.includes("abstract"),
    structural: node.structural,
    members: node.members.map((member) => describeMember(member, node)),
  };
}

const entries = unzipSync(readFileSync(compilerJar()), { filter: ({ name }) => /^env\/.*\.n4jsd$/.test(name) });
const types = new Map<string, BuiltInType>();
const signatures: Record<string, Record<string, string>> = {};
const aliases = new Map<string, string>();
for (const file of Object.keys(entries).sort()) {
  const text = strFromU8(entries[file]!);
  const { tree, errors } = parse(text);
  const { script } = summarize(text, { kind: "n4jsd" });
  if (errors[0]) throw new Error(`${file}, offset ${errors[0].start}: ${errors[0].message}`);
  for (const statement of tree.body) {
    const node = statement.type === "ExportDeclaration" ? statement.declaration : statement;
    if (node?.type === "TypeAliasDeclaration" && node.typeParameters.length === 0)
      aliases.set(node.name.name, spellWritten(typeOfWritten(node.aliased, script))!);
    if (node?.type !== "ClassDeclaration" && node?.type !== "InterfaceDeclaration") continue;
    // ImportMeta is declared twice, and the compiler resolves the name to the first.
    const { name } = node.name!;
    if (types.has(name)) continue;
    types.set(name, describeType(node, statement as Annotated));
    const facts = signaturesOf(node, nameOf, script);
    if (Object.keys(facts).length > 0) signatures[name] = facts;
  }
}
// Messages spell an alias by its name, such as `PropertyKey`, so each type keeps those that its signatures use.
for (const [name, facts] of Object.entries(signatures)) {
  const words = new Set(Object.values(facts).flatMap((type) => type.match(/\w+/g) ?? []));
  const used = [...aliases].filter(([alias]) => words.has(alias));
  if (used.length > 0) types.set(name, { ...types.get(name)!, aliases: Object.fromEntries(used) });
}
const json = JSON.stringify(builtInTypesSchema.parse([...types.values()]));
writeFileSync("spec-data/built-ins.json", await format(json, { parser: "json", printWidth: 120 }));
writeFileSync(
  "spec-data/built-in-signatures.json",
  await format(JSON.stringify(signatures, null, 2), { parser: "json", printWidth: 120 }),
);
console.log(`Wrote ${types.size} types to spec-data/built-ins.json.`);
