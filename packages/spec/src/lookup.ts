import { ANNOTATIONS } from "./generated/annotations.js";
import type { AnnotationDefinition, ElementType, Profile } from "./vocabulary.js";

export type AnnotationName = keyof typeof ANNOTATIONS;

const BY_NAME = new Map<string, AnnotationDefinition>(Object.entries(ANNOTATIONS));

/** The row for `name`, if `profile` defines it. */
export function findAnnotation(name: string, profile: Profile = "compiler"): AnnotationDefinition | undefined {
  const definition = BY_NAME.get(name);
  return definition?.targets[profile] ? definition : undefined;
}

/** The rows that `profile` defines, in the table's order. */
export function listAnnotations(profile: Profile = "compiler"): AnnotationDefinition[] {
  return [...BY_NAME.values()].filter(({ targets }) => targets[profile]);
}

/** Such as `@Fixme(reason?: string, scope?: string)`. */
export function signatureOf(definition: AnnotationDefinition): string {
  const list = definition.arguments.map(({ name, type, optional }) => `${name}${optional ? "?" : ""}: ${type}`);
  return `@${definition.name}${list.length > 0 ? `(${list.join(", ")})` : ""}`;
}

/** The name with a tab stop for each required argument, in the syntax that LSP and CodeMirror share. */
export function snippetOf(definition: AnnotationDefinition): string {
  const stops = definition.arguments
    .filter(({ optional }) => !optional)
    .map(({ name, type }, index) => (type === "string" ? `"\${${index + 1}:${name}}"` : `\${${index + 1}:${name}}`));
  return stops.length > 0 ? `${definition.name}(${stops.join(", ")})` : definition.name;
}

/** Plain words for an element type, such as `class expression`. */
export function describeElementType(type: ElementType): string {
  return type.replace(/(?<=[a-z])(?=[A-Z])/g, " ").toLowerCase();
}
