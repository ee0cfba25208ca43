import { LineIndex, type Range } from "@n4lint/diagnostics";
import * as model from "@n4lint/model";
import type { AnnotationMap, AppliedAnnotation, Classifier, Element, Hierarchy, Member, Module } from "@n4lint/model";
import { ANNOTATIONS, type AnnotationName } from "@n4lint/spec";
import { mayHoldWord } from "@n4lint/parser/internal";
import { FileProblem } from "@n4lint/workspace/internal";
import { describeElement, type ElementDescription } from "../reference/describe-element.js";
import { UsageError, type Problem } from "../errors.js";
import { Run, type CheckOptions } from "./run.js";
import { describeUnknown } from "../settings/settings.js";

export interface AnnotatedElement extends ElementDescription {
  readonly file: string;
  /** The element's name, or all of it when it has none. */
  readonly range: Range;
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

/** Beside the results rather than in them, so that those stay plain data. */
const elementsFound = new WeakMap<object, Element>();

/** The annotations that apply to an element, which comes from `elementsOf`, `readElements` or `findAnnotated`. */
export function annotationsOf(element: Element | AnnotatedElement): AnnotationMap {
  if ("module" in element) return model.annotationsOf(element);
  const found = elementsFound.get(element);
  if (!found && element.text !== "@Promisify")
    throw new UsageError("annotationsOf needs an element or a result of findAnnotated itself, not a copy");
  return found ? model.annotationsOf(found) : {};
}

export interface FindResult {
  /** An element appears once for each use of a repeatable annotation. */
  readonly elements: AnnotatedElement[];
  readonly problems: Problem[];
  /** Settings that are valid, but probably do not do what was meant. Absent if there are none. */
  readonly notices?: Problem[];
}

/** Finds every element that has the annotation, its own or inherited. */
export async function findAnnotated(
  annotation: string,
  paths: readonly string[],
  options: FindOptions = {},
): Promise<FindResult> {
  const name = annotation.replace(/^@@?/, "");
  const run = new Run(paths, options);
  const found = run.each((path) => {
    run.program.settingsFor(path);
    const source = run.program.sources.get(path);
    if (source instanceof FileProblem) throw source;
    if (!mayHoldWord(source.text, name) && !options.subclasses) return [];
    const module = run.program.moduleOf(path);
    const [error] = module.syntaxErrors;
    if (error) run.note(new FileProblem(path, `it has a syntax error, so elements may be missing: ${error.message}`));
    return elementsWith(
      name,
      module,
      run.nameOf(path),
      options.subclasses ? run.program.hierarchyOf(module) : undefined,
    );
  });
  const elements = found.flat();
  // One that the table lacks may well be written somewhere. If it is not, the name is probably misspelt.
  if (elements.length === 0 && !isInTable(name))
    throw new UsageError(describeUnknown("annotation", name, Object.keys(ANNOTATIONS)));
  return { elements, problems: run.problems, ...run.anyNotices };
}

function isInTable(name: string): name is AnnotationName {
  return Object.hasOwn(ANNOTATIONS, name);
}

function usesOn(element: Element, name: string): Pick<AppliedAnnotation, "inherited" | "node">[] {
  if (!isInTable(name)) return model.ownAnnotations(element, name).map((node) => ({ node, inherited: false }));
  return model.hasAnnotation(element, name) ? [model.annotationsOf(element)[name] ?? []].flat() : [];
}

function elementsWith(
  name: string,
  module: Module,
  file: string,
  hierarchy: Hierarchy | undefined,
): AnnotatedElement[] {
  const lines = new LineIndex(module.text);
  if (name === "Promisify") {
    const uses = module.promisified.toSorted((a, b) => a.start - b.start);
    return uses.map((use) => ({
      file,
      range: lines.rangeOf(use),
      kind: "call expression",
      name: null,
      inherited: false,
      arguments: [],
      text: "@Promisify",
    }));
  }
  const describe = (element: Element, heir?: Classifier): AnnotatedElement[] => {
    // An exported declaration speaks for its `export`.
    if (model.subjectOf(element) !== element) return [];
    const { text } = element.module;
    const isWrapper = element.kind === "Import" || element.kind === "Export";
    return usesOn(element, name)
      .filter(({ inherited }) => !(inherited && isWrapper))
      .map(({ inherited, node }) => {
        const found = {
          file,
          range: lines.rangeOf((heir ?? element).nameSpan),
          ...describeElement(element, heir),
          inherited,
          arguments: node.arguments.map((one) => (one.type === "Literal" ? one.value : text.slice(one.start, one.end))),
          text: text.slice(node.start, node.end),
          ...(heir && { declaredIn: element.parent!.name ?? "" }),
        };
        elementsFound.set(found, element);
        return found;
      });
  };
  return module.elements.flatMap((element) => [
    ...describe(element),
    ...(hierarchy && model.isClassifier(element) && element.kind === "Class"
      ? inheritedBy(element, hierarchy).flatMap((member) => describe(member, element))
      : []),
  ]);
}

function inheritedBy(heir: Classifier, hierarchy: Hierarchy): Member[] {
  const members = new Set<Member>();
  hierarchy.lineageOf(heir).members.forEach((slots) => model.membersIn(slots).forEach((one) => members.add(one)));
  return [...members].filter(({ parent }) => parent !== heir).sort((a, b) => a.start - b.start);
}
