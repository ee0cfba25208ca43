import {
  addToGroup,
  enumLiteralsOf,
  erasureOf,
  isClassifier,
  isGap,
  permits,
  resolveModule,
  resolveName,
  type EnumElement,
  type Module,
} from "@n4lint/model";
import type { Identifier } from "@n4lint/parser";
import { adviceOn } from "../../causes/advice.js";
import type { Context } from "../../context.js";
import { oncePerCheck } from "../../per-check.js";
import { defineRules } from "../../family.js";

const cycle = (annotation: string): string =>
  `import { run } from "b";\n${annotation}export enum Tone { LOW }\nexport function start() { run(); }\n// file: src/b.n4js\nimport { Tone } from "a";\nconst tone = Tone.LOW;\nexport function run() {}`;

export const loadTimeRules = defineRules({
  LTD_ILLEGAL_LOADTIME_REFERENCE: {
    message:
      "Load-time references to the same or other modules are not allowed within a runtime dependency cycle (except in extends/implements clauses).{0}",
    decidedBy: "compiler",
    hasOtherCauses: true,
    explanation:
      "While modules that import each other are loaded, an enum's object may not exist yet. The literals of a `@StringBased` or `@NumberBased` enum are inlined, and need none.",
    wrong: cycle(""),
    right: cycle("@StringBased "),
    parts: ["\n    a.n4js --> b.n4js\n    b.n4js --> a.n4js"],
  },
});

/** The modules of its project that a module needs when it runs, each with whether it has a supertype there. */
type RuntimeImports = Map<Module, boolean>;

/**
 * Reports `Tone.LOW` outside any function, where the module of the plain enum `Tone` needs this one in turn. Longer
 * cycles alone are left to the compiler, since each such use would have to read all that its module imports indirectly.
 */
export function checkLoadTimeUse(context: Context, declaration: EnumElement, use: Identifier, property: string): void {
  const { module, tree } = context;
  const home = declaration.module;
  const isInlined = property === "literals" || enumLiteralsOf(declaration).has(property);
  if (!isInlined || erasureOf(declaration) || !permits(declaration, "StringBased")) return;
  if (![...home.imports.values()].some(({ specifier }) => specifier.endsWith(module.place.specifier))) return;
  const { body } = tree.scopeOf(use);
  if (body !== tree.root && tree.elementOf(body)?.kind !== "Field") return;
  const lines = runtimeImportsOf(context, home)?.has(module) ? describeCycle(context, module) : undefined;
  if (lines === undefined) return;
  const name = declaration.literals.some(({ value }) => typeof value?.constant === "number")
    ? "NumberBased"
    : "StringBased";
  const advice = adviceOn(context, { element: declaration, name, isWritten: false });
  context.report("LTD_ILLEGAL_LOADTIME_REFERENCE", use, [lines], advice);
}

/** The compiler lists each module that this one needs and that needs it in turn, with a star if it holds a supertype. */
const describeCycle = oncePerCheck((context, start: Module): string | undefined => {
  const graph = new Map<Module, RuntimeImports>();
  const importers = new Map<Module, Module[]>([[start, []]]);
  for (const one of importers.keys()) {
    const imports = runtimeImportsOf(context, one);
    if (!imports) return undefined;
    graph.set(one, imports);
    for (const target of imports.keys()) addToGroup(importers, target, one);
  }
  const inCycle = new Set([start]);
  for (const one of inCycle) for (const importer of importers.get(one)!) inCycle.add(importer);

  const byName = new Map([...inCycle].map((one) => [fileNameOf(one), one]));
  // The order of two files with one name is not known.
  if (byName.size < inCycle.size) return undefined;
  const lines = [...byName.keys()].sort().map((name) => {
    const one = byName.get(name)!;
    const isExtended = importers.get(one)!.some((other) => inCycle.has(other) && graph.get(other)!.get(one));
    const targets = [...graph.get(one)!.keys()].filter((target) => inCycle.has(target)).map(fileNameOf);
    return `\n    ${isExtended ? "*" : ""}${name} --> ${targets.sort().join(", ")}`;
  });
  return lines.join("");
});

function fileNameOf({ place, kind }: Module): string {
  return `${place.specifier.split("/").at(-1)}.${kind}`;
}

/** Absent for a module with a syntax error, from which the compiler recovers otherwise. */
const runtimeImportsOf = oncePerCheck(({ inference }, module: Module): RuntimeImports | undefined => {
  if (module.syntaxErrors.length > 0) return undefined;
  const found: RuntimeImports = new Map();
  const { project } = module.place;
  const need = (specifier: string | undefined, isSupertype = false): void => {
    const target = specifier === undefined ? "unresolved" : resolveModule(specifier, project);
    if (!isGap(target) && target.place.project === project) found.set(target, found.get(target) || isSupertype);
  };
  const tree = inference.treeOf(module);
  tree.forEachNode((node) => {
    if (node.type === "ImportDeclaration" && node.specifiers.length === 0) need(String(node.source.value));
    if (node.type !== "Identifier" || !module.imports.has(node.name) || tree.lookUp(node)) return;
    const named = resolveName(node.name, tree.scopeOf(node).element, "values");
    if (!isGap(named) && !(named.kind === "Enum" && erasureOf(named))) need(module.imports.get(node.name)!.specifier);
  });
  for (const { superclass, interfaces } of module.elements.filter(isClassifier)) {
    for (const reference of [superclass, ...interfaces])
      if (typeof reference === "object") need(module.imports.get(reference.name[0]!.name)?.specifier, true);
  }
  return found;
});
