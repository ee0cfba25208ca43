import type { Diagnostic } from "@n4lint/diagnostics";
import { hasAnnotation, ownAnnotations, subjectOf, type Element, type Module } from "@n4lint/model";
import { mayHoldWord } from "@n4lint/parser/internal";
import { ANNOTATIONS, describeElementType, ELEMENT_TYPES, type AnnotationName } from "@n4lint/spec";
import { FileProblem } from "@n4lint/workspace/internal";
import { withoutSign } from "../annotation-name.js";
import { UsageError, type Problem } from "../errors.js";
import { commitChanges } from "../fixes/changes.js";
import { Results } from "../record/results.js";
import { Run, type CheckOptions } from "../runs/run.js";
import { describeUnknown } from "../settings/settings.js";
import { planEdits } from "./edits.js";
import { Elements, type ResolvedElement } from "./element.js";
import type { AnnotationEdit, ElementFilter, Project } from "./types.js";

/** A log would not fit the edited texts. */
export type ProjectOptions = Omit<CheckOptions, "diagnostics" | "cache" | "cacheLocation">;

/** Opens files and folders for queries and edits. Rejects with a `UsageError` when there is nothing to open. */
export async function openProject(paths: readonly string[], options: ProjectOptions = {}): Promise<Project> {
  return new OpenedProject(paths, options);
}

export function isInTable(name: string): name is AnnotationName {
  return Object.hasOwn(ANNOTATIONS, name);
}

export class OpenedProject implements Project {
  readonly files: readonly string[];
  readonly #run: Run;
  readonly #newRun: () => Run;
  readonly #elements: Elements;
  /** Shared by all checks, so that each trial checks only the files that its edits affect. */
  readonly #results = new Results();
  #unedited: readonly Diagnostic[] | undefined;

  constructor(paths: readonly string[], options: ProjectOptions) {
    this.#newRun = () => new Run(paths, { ...options, diagnostics: undefined });
    this.#run = this.#newRun();
    this.#elements = new Elements(this.#run);
    this.files = this.#run.paths.map(this.#run.nameOf);
  }

  /** What lies behind one, for the engine alone. */
  static inside(project: OpenedProject): Elements {
    return project.#elements;
  }

  get problems(): Problem[] {
    return this.#run.problems;
  }

  elements(filter: ElementFilter = {}): ResolvedElement[] {
    const [kinds, names, files] = [filter.kind, filter.name, filter.file].map(listOf);
    const annotations = listOf(filter.annotation)?.map(withoutSign);
    const known = ELEMENT_TYPES.map(describeElementType);
    for (const kind of kinds ?? [])
      if (!known.includes(kind)) throw new UsageError(describeUnknown("kind", kind, known));
    const paths = files && new Set(files.map((file) => this.#run.names.pathOf(file)));
    const isWanted = (element: Element): boolean =>
      subjectOf(element) === element &&
      (kinds?.includes(describeElementType(element.kind)) ?? true) &&
      (annotations?.some((name) => has(element, name)) ?? true);
    return modulesOf(this.#run, annotations, paths)
      .flatMap(({ elements }) => elements.filter(isWanted).map(this.#elements.of))
      .filter(({ name, qualifiedName }) => names?.some((one) => one === name || one === qualifiedName) ?? true);
  }

  check(edits: readonly AnnotationEdit[] = []): ReturnType<Project["check"]> {
    this.#unedited ??= this.#newRun().report(this.#results).diagnostics;
    const run = this.#newRun();
    for (const { path, after } of planEdits(this.#run, edits, run)) run.program.replaceText(path, after);
    const result = run.report(this.#results);
    return { ...result, introduced: newAmong(result.diagnostics, this.#unedited) };
  }

  async write(edits: readonly AnnotationEdit[]): ReturnType<Project["write"]> {
    const run = this.#newRun();
    const changes = await commitChanges(run, planEdits(this.#run, edits, run), {});
    return { changes, problems: run.problems };
  }
}

function listOf(given: string | readonly string[] | undefined): readonly string[] | undefined {
  return typeof given === "string" ? [given] : given;
}

/** A name that the table lacks counts where it is written. An import or a bare `export` inherits nothing. */
function has(element: Element, name: string): boolean {
  const mayInherit = isInTable(name) && element.kind !== "Import" && element.kind !== "Export";
  return mayInherit ? hasAnnotation(element, name) : ownAnnotations(element, name).length > 0;
}

/** The opened modules among `paths`, without those that surely hold none of the `words`. */
export function modulesOf(run: Run, words?: readonly string[], paths?: ReadonlySet<string>): Module[] {
  const { program } = run;
  const modules = run.each((path) => {
    if (paths && !paths.has(path)) return [];
    program.inputs.settingsFor(path);
    const source = program.inputs.sources.get(path);
    if (source instanceof FileProblem) throw source;
    if (words && !words.some((word) => mayHoldWord(source.text, word))) return [];
    const module = program.modules.moduleOf(path);
    const [error] = module.syntaxErrors;
    if (error) run.note(new FileProblem(path, `it has a syntax error, so elements may be missing: ${error.message}`));
    return [module];
  });
  return modules.flat();
}

/** Edits move positions, so diagnostics are compared by their words, and counted. */
function newAmong(diagnostics: readonly Diagnostic[], earlier: readonly Diagnostic[]): Diagnostic[] {
  const keyOf = ({ file, code, message }: Diagnostic): string => JSON.stringify([file, code, message]);
  const counts = new Map<string, number>();
  for (const key of earlier.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return diagnostics.filter((one) => {
    const left = counts.get(keyOf(one)) ?? 0;
    counts.set(keyOf(one), left - 1);
    return left <= 0;
  });
}
