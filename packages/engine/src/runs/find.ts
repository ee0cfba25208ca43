import { LineIndex, type Range } from "@n4lint/diagnostics";
import { annotationsOf, hasAnnotation, subjectOf, type AppliedAnnotation, type Module } from "@n4lint/model";
import { ANNOTATIONS, type AnnotationName } from "@n4lint/spec";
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
}

export interface FindResult {
  /** An element appears once for each use of a repeatable annotation. */
  readonly elements: AnnotatedElement[];
  readonly problems: Problem[];
}

/** Finds every element that has the annotation, its own or inherited. */
export async function findAnnotated(
  annotation: string,
  paths: readonly string[],
  options: CheckOptions = {},
): Promise<FindResult> {
  const name = annotation.replace(/^@@?/, "");
  if (!Object.hasOwn(ANNOTATIONS, name))
    throw new UsageError(describeUnknown("annotation", name, Object.keys(ANNOTATIONS)));
  const run = new Run(paths, options);
  const found = run.each((path) => {
    run.program.settingsFor(path);
    const source = run.program.sources.get(path);
    if (source instanceof FileProblem) throw source;
    if (!source.text.includes(name)) return [];
    const module = run.program.moduleOf(path);
    const [error] = module.syntaxErrors;
    if (error) run.note(new FileProblem(path, `it has a syntax error, so elements may be missing: ${error.message}`));
    return elementsWith(name as AnnotationName, module, run.nameOf(path));
  });
  return { elements: found.flat(), problems: run.problems };
}

function elementsWith(name: AnnotationName, module: Module, file: string): AnnotatedElement[] {
  const { text } = module;
  const lines = new LineIndex(text);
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
  return module.elements.flatMap((element) => {
    // An exported declaration speaks for its `export`.
    if (subjectOf(element) !== element || !hasAnnotation(element, name)) return [];
    const applied = [annotationsOf(element)[name] ?? []].flat() as AppliedAnnotation[];
    const isWrapper = element.kind === "Import" || element.kind === "Export";
    return applied
      .filter(({ inherited }) => !(inherited && isWrapper))
      .map(({ inherited, node }) => ({
        file,
        range: lines.rangeOf(element.nameSpan),
        ...describeElement(element),
        inherited,
        arguments: node.arguments.map((one) => (one.type === "Literal" ? one.value : text.slice(one.start, one.end))),
        text: text.slice(node.start, node.end),
      }));
  });
}
