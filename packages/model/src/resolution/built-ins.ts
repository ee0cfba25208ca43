import { findBuiltInType, type BuiltInType } from "@n4lint/spec";
import type { Classifier, Element } from "../elements.js";
import { NOWHERE, type ModulePlace } from "../project.js";
import { summarize } from "../summary/summarize.js";

const PLACE: ModulePlace = { ...NOWHERE, project: { ...NOWHERE.project } };
const built = new Map<string, Classifier>();

/** The members of a built-in type have names and kinds, but no signatures. */
export function isBuiltIn(element: Element): boolean {
  return element.module.place === PLACE;
}

export function builtInType(name: string): Classifier | undefined {
  const facts = built.has(name) ? undefined : findBuiltInType(name);
  if (facts) {
    built.set(
      name,
      summarize(declarationOf(facts), { kind: "n4jsd", place: PLACE, lazy: true }).script.types.get(name) as Classifier,
    );
  }
  return built.get(name);
}

// Spelling the facts as N4JS gives built-in types the very same form as all others.
function declarationOf(type: BuiltInType): string {
  const parameters = type.typeParameters.map(
    ({ name, variance = "", optional }) => `${variance} ${name}${optional ? " = any" : ""}`,
  );
  return [
    "@@Global @@ProvidedByRuntime",
    ...Object.entries(type.aliases ?? {}).map(([name, aliased]) => `type ${name} = ${aliased};`),
    type.final && "@Final",
    type.ecmaScript && "@EcmaScript",
    "export external public",
    type.abstract && "abstract",
    type.kind,
    type.structural && "~",
    type.name,
    parameters.length > 0 && `<${parameters.join()}>`,
    type.superclass && `extends ${type.superclass}`,
    type.interfaces.length > 0 && `implements ${type.interfaces.join()}`,
    `{ ${type.members.map(memberOf).join(" ")} }`,
  ]
    .filter(Boolean)
    .join(" ");
}

function memberOf(fact: string): string {
  const words = fact.split(" ");
  const name = JSON.stringify(words.pop());
  const kind = words.pop();
  const annotation = words.includes("final") ? "@Final" : "";
  const modifiers = [words.includes("private") ? "" : "public", ...words.filter((word) => word !== "final")].join(" ");
  const body = words.includes("abstract") ? ";" : "{}";
  if (kind === "field") return `${annotation} ${modifiers} ${name};`;
  const head = kind === "getter" ? `get ${name}()` : kind === "setter" ? `set ${name}(value)` : `${name}()`;
  return `${annotation} ${modifiers} ${head} ${body}`;
}
