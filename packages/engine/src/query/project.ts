import type { Diagnostic } from "@n4lint/diagnostics";
import { hasAnnotation, ownAnnotations, subjectOf, type Element, type Module } from "@n4lint/model";
import { describeElementType, ELEMENT_TYPES } from "@n4lint/spec";
import { FileProblem, parentOf, pathBelow, isInstalled } from "@n4lint/workspace/pure";
import * as demand from "../arguments.js";
import { withoutSign } from "../annotation-name.js";
import { UsageError, type Problem } from "../errors.js";
import { commitChanges, type WriteOptions } from "../fixes/changes.js";
import { MemoryHost } from "../host/memory-host.js";
import { Snapshot } from "../host/snapshot.js";
import type { CompileOptions } from "../logs/compile.js";
import { Results } from "../record/results.js";
import { Run, type CheckOptions } from "../runs/run.js";
import { describeUnknown } from "../settings/settings.js";
import { planEdits } from "./edits.js";
import { Elements, type ResolvedElement } from "./element.js";
import { dependentsAround, reachable } from "./inheritance.js";
import { PLAIN_KINDS } from "./nodes.js";
import { demandAnnotation, isInTable, modulesOf } from "./opened-modules.js";
import type { AnnotationEdit, ElementFilter, ResolvedProject } from "./types.js";
import { checkAndReport } from "../runs/report.js";

/** A log would not fit the edited texts. */
export type ProjectOptions = Omit<CheckOptions, "diagnostics" | "cache" | "cacheLocation" | keyof CompileOptions> &
  WriteOptions;

/** Opens files and folders for queries and edits. Rejects with a `UsageError` when there is nothing to open. */
export async function openProject(paths: demand.Paths, options: ProjectOptions = {}): Promise<ResolvedProject> {
  const project = new OpenedProject(demand.checkedPaths(paths, options, "project"), options);
  // A file that is first read by a later check would be of a later state.
  const { program, paths: opened } = OpenedProject.inside(project).run;
  for (const path of opened) program.inputs.sources.get(path);
  return project;
}

export class OpenedProject implements ResolvedProject {
  readonly files: readonly string[];
  readonly #named: readonly string[];
  readonly #options: ProjectOptions;
  readonly #snapshot: Snapshot;
  readonly #run: Run;
  readonly #elements: Elements;
  /** Shared by all checks, so that each trial checks only the files that its edits affect. */
  readonly #results = new Results();
  #unedited: { readonly named: readonly string[]; readonly diagnostics: readonly Diagnostic[] } | undefined;

  constructor(paths: readonly string[], options: ProjectOptions) {
    this.#named = paths.length > 0 ? paths : ["."];
    this.#options = options;
    this.#snapshot = new Snapshot(options.host ?? new MemoryHost());
    this.#run = this.#runOn(paths);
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
    demand.filter(filter, "filter");
    const [kinds, names, files, written] = (["kind", "name", "file", "annotation"] as const).map((key) =>
      filter[key] === undefined ? undefined : [filter[key]].flat(),
    );
    const annotations = written?.map(withoutSign);
    const known = ELEMENT_TYPES.map(describeElementType);
    for (const kind of kinds ?? [])
      if (!known.includes(kind)) throw new UsageError(describeUnknown("kind", kind, known));
    for (const name of annotations ?? []) demandAnnotation(this.#run, name);
    const paths = files && new Set(files.map((file) => this.#run.names.pathOf(file)));
    const isWanted = (element: Element): boolean =>
      subjectOf(element) === element &&
      (kinds?.includes(describeElementType(element.kind)) ?? true) &&
      (annotations?.some((name) => has(element, name)) ?? true);
    // Without a `kind`, plain parameters are left out, and so is all that could only inherit an annotation.
    const plainKinds = PLAIN_KINDS.filter(
      (kind) => kinds?.includes(describeElementType(kind)) ?? (kind !== "Parameter" && !annotations),
    );
    const elementsIn = (module: Module): readonly Element[] => {
      if (plainKinds.length === 0) return module.elements;
      const plain = [...this.#elements.nodesIn(module).plain.values()];
      const wanted = plain.filter((one) => plainKinds.some((kind) => kind === one.kind));
      return [...new Set([...module.elements, ...wanted])].sort((a, b) => a.start - b.start);
    };
    return modulesOf(this.#run, annotations, paths)
      .flatMap((module) => elementsIn(module).filter(isWanted).map(this.#elements.of))
      .filter(({ name, qualifiedName }) => names?.some((one) => one === name || one === qualifiedName) ?? true);
  }

  check(edits: readonly AnnotationEdit[] = []): ReturnType<ResolvedProject["check"]> {
    if (!this.#unedited) {
      const named = [...this.#named, ...this.#dependentFolders()];
      this.#unedited = { named, diagnostics: checkAndReport(this.#runOn(named), this.#results).diagnostics };
    }
    const run = this.#runOn(this.#unedited.named);
    for (const { path, after } of planEdits(this.#run, edits, run)) run.program.replaceText(path, after);
    for (const path of this.#snapshot.changedPaths())
      run.note(new FileProblem(path, "it has changed since the project was opened, so its earlier text counts"));
    const result = checkAndReport(run, this.#results);
    return { ...result, introduced: newAmong(result.diagnostics, this.#unedited.diagnostics) };
  }

  async write(edits: readonly AnnotationEdit[], options: WriteOptions = {}): ReturnType<ResolvedProject["write"]> {
    demand.OPTIONS.write(options, "options");
    const run = this.#runOn(this.#named);
    const write = options.write !== false && this.#options.write !== false;
    const changes = await commitChanges(run, planEdits(this.#run, edits, run), { write });
    return { changes, problems: run.problems };
  }

  #runOn(named: readonly string[]): Run {
    return new Run(named, { ...this.#options, host: this.#snapshot.host, diagnostics: undefined });
  }

  /** The members of the workspace that depend on an opened project, and that are not opened themselves. */
  #dependentFolders(): string[] {
    const { program, paths, names } = this.#run;
    const { workspace } = program.inputs;
    const dependents = dependentsAround(program.inputs, paths);
    const opened = new Set(paths.flatMap((path) => workspace.soundProjectAround(parentOf(path))?.folder ?? []));
    const roots = this.#named.map((name) => names.pathOf(name));
    const isOutside = (folder: string): boolean =>
      !opened.has(folder) && !isInstalled(folder) && roots.every((root) => pathBelow(root, folder) === undefined);
    return reachable("", (folder) => (folder === "" ? [...opened] : (dependents.get(folder) ?? []))).filter(isOutside);
  }
}

/** A name that the table lacks counts where it is written. An import or a bare `export` inherits nothing. */
function has(element: Element, name: string): boolean {
  const mayInherit = isInTable(name) && element.kind !== "Import" && element.kind !== "Export";
  return mayInherit ? hasAnnotation(element, name) : ownAnnotations(element, name).length > 0;
}

/** Edits move positions, also the `(line 3)` in a message, so diagnostics are compared by their words, and counted. */
function newAmong(diagnostics: readonly Diagnostic[], earlier: readonly Diagnostic[]): Diagnostic[] {
  const keyOf = ({ file, code, message }: Diagnostic): string =>
    JSON.stringify([file, code, message.replace(/ \(line \d+\)/g, "")]);
  const counts = new Map<string, number>();
  for (const key of earlier.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return diagnostics.filter((one) => {
    const left = counts.get(keyOf(one)) ?? 0;
    counts.set(keyOf(one), left - 1);
    return left <= 0;
  });
}
