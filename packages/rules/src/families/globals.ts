import type { Fix } from "@n4lint/diagnostics";
import {
  extendsClause,
  builtInType,
  hasAnnotation,
  isClassifier,
  isGap,
  isStaticPolyfillModule,
  packageNameOf,
  resolveModule,
  resolveQualifiedName,
  type Element,
  type Module,
  type Project,
} from "@n4lint/model";
import type { ExportDeclaration, Identifier, ImportDeclaration, Literal } from "@n4lint/parser";
import { because, locate } from "../causes/advice.js";
import type { Context } from "../context.js";
import { removal } from "../edits.js";
import { defineFamily } from "../family.js";
import { toDeclaration } from "../related.js";
import { reportUnresolved } from "./uses/presence.js";

const SCREEN = "export external public class Screen {}";
const USE = "let screen: Screen;\n// file: src/screen.n4jsd\n";

/** The walk in `uses` calls these checks, at each import and each name. */
export const globals = defineFamily({
  title: "Global modules",
  rules: {
    IMP_UNRESOLVED: {
      message: "Cannot resolve {0}: no matching module found.",
      decidedBy: "compiler",
      hasOtherCauses: true,
      explanation: "A module with `@@Global` or `@@StaticPolyfillModule` cannot be imported. Globals need no import.",
      wrong: `import { Screen } from "screen";\n${USE}@@Global\n${SCREEN}`,
      right: `${USE}@@Global\n${SCREEN}`,
      parts: ["plain module specifier (without project name as first segment)"],
    },
    AST_GLOBAL_JS_NAME_CONFLICT: {
      decidedBy: "project",
      explanation:
        "A global cannot replace one of JavaScript's own types. With `@Polyfill` it adds members to that type.",
      wrong: "// file: src/a.n4jsd\n@@Global @@ProvidedByRuntime\n@EcmaScript export external public class Date {}",
      right:
        "// file: src/a.n4jsd\n@@Global @@ProvidedByRuntime\n@Polyfill @EcmaScript export external public class Date extends Date {}",
      projectType: "runtimeLibrary",
      parts: ["Date"],
    },
    AST_GLOBAL_NAME_CONFLICT: {
      decidedBy: "project",
      explanation: "A global cannot take the name of a primitive type or of a root of N4JS's classes.",
      wrong: "// file: src/a.n4jsd\n@@Global\nexport external public class N4Object {}",
      right: `// file: src/a.n4jsd\n@@Global\n${SCREEN}`,
      parts: ["N4Object"],
    },
  },
});

const FORMS = {
  project: "project import",
  complete: "complete module specifier (with project name as first segment)",
  plain: "plain module specifier (without project name as first segment)",
};

function formOf(specifier: string, projectName: string | undefined): string {
  return specifier === projectName
    ? FORMS.project
    : packageNameOf(specifier) === projectName
      ? FORMS.complete
      : FORMS.plain;
}

/** Reports the import of a module that an annotation takes out of the reach of imports. */
export function checkImported(
  context: Context,
  statement: ImportDeclaration | ExportDeclaration,
  source: Literal,
): void {
  const specifier = String(source.value);
  const { project } = context.module.place;
  const target = resolveModule(specifier, project);
  const [filler] = target === "unresolved" ? project.modulesAt(specifier).filter(isStaticPolyfillModule) : [];
  const hidden = isGap(target) ? filler : hasAnnotation(target.script, "Global") ? target : undefined;
  if (!hidden) return;
  const { project: home, specifier: path } = hidden.place;
  const form = formOf(specifier, home.manifest?.name);
  // Another module of that name may be what is meant.
  const searched = form === FORMS.plain ? [project, ...project.dependencies()] : [home];
  const isAlone = (one: Project): boolean =>
    (one === home || !one.hasForeignModule(path)) &&
    one.modulesAt(path).every((other) => other === hidden || isStaticPolyfillModule(other));
  if (!searched.every(isAlone)) return;

  const advice = filler
    ? because(
        context,
        "StaticPolyfillModule",
        filler.script,
        "merges it into a module of the same path, and there is none",
      )
    : because(context, "Global", hidden.script);
  const fix = filler ? undefined : importRemoval(context.module.text, statement, hidden);
  if (!home.hasForeignModule(path)) return context.report("IMP_UNRESOLVED", source, [form], { ...advice, fix });
  if (statement.type !== "ImportDeclaration" || project.typeScript?.moduleAt(specifier)) return;
  // The import now means the .js file beside the module, and the compiler sees no export in that.
  for (const one of statement.specifiers.filter(({ imported, dynamic }) => !dynamic && hidden.exports.has(imported))) {
    const { imported, local } = one;
    const name = imported === local.name || imported === "default" ? local.name : `${imported} as ${local.name}`;
    context.reportAs("IMP_UNRESOLVED", one, `Import of ${name} cannot be resolved.`, { ...advice, fix });
  }
}

/** An import of globals under their own names can simply go, unless it holds a comment or an annotation. */
function importRemoval(
  text: string,
  statement: ImportDeclaration | ExportDeclaration,
  target: Module,
): Fix | undefined {
  if (statement.type !== "ImportDeclaration" || statement.specifiers.length === 0) return undefined;
  const isPlain = statement.specifiers.every(
    ({ local, imported }) => local.name === imported && target.exports.has(imported),
  );
  if (!isPlain || /[/@]/.test(text.slice(statement.start, statement.source.start))) return undefined;
  return { title: "Remove the import", safe: false, edits: [removal(text, statement)] };
}

/** After `import * as P` or `import { A as B }`, the compiler has another error for a plain `A`. */
function isImportedOtherwise({ imports, script }: Module, name: string, space: "types" | "values"): boolean {
  return [...imports].some(
    ([local, link]) =>
      link.name === name || (link.name === "*" && !isGap(resolveQualifiedName([local, name], script, space))),
  );
}

/** The declaration that an unresolved name would mean if its module had `@@Global`, where nothing else could be meant. */
function wouldBeGlobal({ module }: Context, name: string, space: "types" | "values"): Element | undefined {
  const { imports, place } = module;
  if (imports.has(name) || isStaticPolyfillModule(module) || isImportedOtherwise(module, name, space)) return undefined;
  if (builtInType("GlobalObject")!.members.some((member) => member.name === name)) return undefined;
  const candidates = place.project.modulesThatCouldDeclare(name);
  const home = candidates.find(
    (one) => one !== module && one.exports.get(name) === name && one.script[space].has(name),
  );
  const isNamesake = (one: Element): boolean =>
    one.name === name && (isClassifier(one) ? !hasAnnotation(one, "Polyfill") : one.kind === "Enum");
  const isDeclared = (one: Module): boolean => hasAnnotation(one.script, "Global") && one.script[space].has(name);
  if (!home || module.elements.some(isNamesake) || candidates.some(isDeclared)) return undefined;
  return home.script[space].get(name);
}

/** Reports a name that does not resolve, if a missing `@@Global` can be the cause, and returns whether it has. */
export function checkUnresolved(context: Context, use: Identifier, space: "types" | "values"): boolean {
  const declaration = wouldBeGlobal(context, use.name, space);
  if (!declaration) return false;
  const { specifier } = declaration.module.place;
  const filling = context.classifiers.find((one) => one.name === use.name);
  // Outside its `extends`, the name of a polyfill that fills nothing means the polyfill itself.
  const clause = filling && extendsClause(filling);
  if (filling && (typeof clause !== "object" || clause.start !== use.start)) return false;
  reportUnresolved(context, use, space, {
    help: filling
      ? `The polyfill cannot fill ${locate(context, declaration)} unless its module "${specifier}" has @@Global.`
      : `Import ${locate(context, declaration)} from "${specifier}". Only the names of a @@Global module need no import.`,
    related: toDeclaration(declaration, "the exported"),
  });
  return true;
}
