import type { Range } from "@n4lint/diagnostics";
import {
  annotationsOf,
  ownAnnotations,
  treeOf,
  type AppliedAnnotation,
  type Classifier,
  type Module,
} from "@n4lint/model";
import { checkedPaths, strings, type Paths } from "../arguments.js";
import { withoutSign } from "../annotation-name.js";
import type { Problem } from "../errors.js";
import { kindAndNameOf, type ElementDescription } from "../reference/describe-element.js";
import type { CheckOptions, Run } from "../runs/run.js";
import type { UncheckedType } from "../runs/unchecked.js";
import { withAnnotations } from "./annotations.js";
import { ResolvedElement } from "./element.js";
import { inheritedMembers } from "./inherited-members.js";
import { isInTable, modulesOf } from "./opened-modules.js";
import { OpenedProject } from "./project.js";

export interface AnnotatedElement extends ElementDescription {
  readonly file: string;
  /** The element's name, or all of it when it has none. */
  readonly range: Range;
  /** As for a `ProjectElement`. */
  readonly visibility: string | null;
  /** The annotation's name. */
  readonly annotation: string;
  /** The annotation is transitive and stands on an enclosing element. */
  readonly inherited: boolean;
  /** The values of literals, and the source text of types. */
  readonly arguments: (string | number | boolean | null)[];
  /** The annotation as it is written. */
  readonly text: string;
  /** With `subclasses`: the type that declares the member. `range` is then the name of the class that inherits it. */
  readonly declaredIn?: string;
}

export interface FindOptions extends CheckOptions {
  /** Also list each annotated member under every class that inherits it. */
  readonly subclasses?: boolean | undefined;
}

export interface FindResult {
  /** An element appears once for each annotation that it has, and for each use of a repeatable one. */
  readonly elements: AnnotatedElement[];
  readonly problems: Problem[];
  /** With `subclasses`: the classes that may inherit more than is listed. */
  readonly unchecked?: UncheckedType[];
  /** Settings that are valid, but probably do not do what was meant. Absent if there are none. */
  readonly notices?: Problem[];
}

/**
 * Finds every element that has one of the annotations, its own or inherited. They come as a list, or with commas
 * between.
 */
export async function findAnnotated(
  annotations: string | readonly string[],
  paths: Paths,
  options: FindOptions = {},
): Promise<FindResult> {
  strings(annotations, "annotations");
  const written = [annotations].flat().flatMap((one) => one.split(","));
  const names = [...new Set(written.map((name) => withoutSign(name.trim())))];
  const project = new OpenedProject(checkedPaths(paths, options, "find"), options);
  const all = OpenedProject.inside(project);
  const { run } = all;
  const onElements = names.filter((name) => name !== "Promisify");
  const unchecked: UncheckedType[] = [];
  const annotatedAbove = inheritedMembers(all.inheritance, (member) => usesOn(all.of(member), onElements).length > 0);
  const inheritedBy = (subclass: ResolvedElement): AnnotatedElement[] => {
    const type = ResolvedElement.inside(subclass).element as Classifier;
    unchecked.push(...all.uncheckedAmong([type]));
    return annotatedAbove(type).flatMap((member) => usesOn(all.of(member), onElements, subclass));
  };
  const own = project.elements({ annotation: onElements }).flatMap((element) => usesOn(element, onElements));
  const inherited = options.subclasses ? project.elements({ kind: "class" }).flatMap(inheritedBy) : [];
  const calls = names.includes("Promisify") ? modulesOf(run, ["Promisify"]).flatMap((one) => callsIn(one, run)) : [];
  const order = new Map(project.files.map((file, index) => [file, index]));
  const elements = [...own, ...inherited, ...calls].sort(
    (a, b) => order.get(a.file)! - order.get(b.file)! || byStart(a, b),
  );
  return { elements, problems: project.problems, ...(options.subclasses && { unchecked }), ...run.anyNotices };
}

function byStart({ range: { start: a } }: AnnotatedElement, { range: { start: b } }: AnnotatedElement): number {
  return a.line - b.line || a.column - b.column;
}

function usesOn(resolved: ResolvedElement, names: readonly string[], subclass?: ResolvedElement): AnnotatedElement[] {
  const { element } = ResolvedElement.inside(resolved);
  const { text } = element.module;
  const { file, range } = subclass ?? resolved;
  const uses = names.flatMap((name): Pick<AppliedAnnotation, "inherited" | "node">[] =>
    isInTable(name)
      ? [annotationsOf(element)[name] ?? []].flat()
      : ownAnnotations(element, name).map((node) => ({ node, inherited: false })),
  );
  const isWrapper = element.kind === "Import" || element.kind === "Export";
  return uses
    .filter(({ inherited }) => !(inherited && isWrapper))
    .map(({ inherited, node }) => {
      const found = {
        file: file!,
        range: range!,
        ...kindAndNameOf(element, subclass && ResolvedElement.inside(subclass).element),
        visibility: resolved.visibility,
        annotation: node.name.name,
        inherited,
        arguments: node.arguments.map((one) => (one.type === "Literal" ? one.value : text.slice(one.start, one.end))),
        text: text.slice(node.start, node.end),
        ...(subclass && { declaredIn: element.parent!.name ?? "" }),
      };
      return withAnnotations(found, () => annotationsOf(element));
    });
}

/** `@Promisify` is an operator, and stands on no element. */
function callsIn(module: Module, { program, nameOf }: Run): AnnotatedElement[] {
  return treeOf(module)
    .promisified()
    .map((use) => {
      const { file, range } = program.modules.placeOf(module, use)!;
      const facts = { visibility: null, annotation: "Promisify", inherited: false, arguments: [], text: "@Promisify" };
      return withAnnotations({ file: nameOf(file), range, kind: "call expression", name: null, ...facts }, () => ({}));
    });
}
