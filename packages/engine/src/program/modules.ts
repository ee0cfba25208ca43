import type { Range, Span } from "@n4lint/diagnostics";
import { Hierarchy, Memo, NOWHERE, type Module, type ModulePlace } from "@n4lint/model";
import { FileProblem, isInstalled, locateModule, sourceKindOf } from "@n4lint/workspace/pure";
import type { Questions } from "../record/questions.js";
import type { DtsContext } from "../typescript/dts-file.js";
import { DtsPackage } from "../typescript/dts-package.js";
import { TypeScriptView } from "../typescript/typescript-view.js";
import { folderOf } from "./inputs.js";
import { ProjectView, type ViewContext } from "./project-view.js";
import { linesOf, MAX_TOKENS } from "./sources.js";
import { Summaries } from "./summaries.js";

/** What is made from the answers to questions: projects as the model sees them, their modules and their hierarchies. */
export class Modules implements ViewContext {
  readonly ask: Questions;
  readonly summaries = new Summaries();
  readonly #onReplaced: () => void;
  readonly #projects = new Map<string, ProjectView>();
  readonly #dtsPackages = new Map<string, DtsPackage>();
  /** An editor may ask for any file that is not installed. */
  #isToBeChecked = (path: string): boolean => !isInstalled(path);
  /** By the view of a project, which many members of a workspace have in common. */
  #hierarchies = new Map<string, Hierarchy>();
  memo = new Memo<object | string, unknown>();

  /** `onReplaced` hears when a summary is discarded that may have been given as an answer. */
  constructor(ask: Questions, onReplaced: () => void) {
    this.ask = ask;
    this.#onReplaced = onReplaced;
  }

  /** Discards the summaries of a file, and all that may hold on to their elements. */
  forget(path: string): void {
    this.summaries.delete(path);
    if (path.endsWith(".d.ts")) this.#dtsPackages.clear();
    this.#hierarchies = new Map();
    this.memo = new Memo();
    this.#onReplaced();
  }

  /** These files are parsed in full even where they are looked into first, so that none is parsed twice. */
  willCheck(paths: readonly string[]): void {
    const checked = new Set(paths);
    this.#isToBeChecked = (path) => checked.has(path);
  }

  projectIn(folder: string): ProjectView {
    let view = this.#projects.get(folder);
    if (!view) this.#projects.set(folder, (view = new ProjectView(folder, this)));
    return view;
  }

  hierarchyOf({ place: { project } }: Module): Hierarchy {
    const view = project instanceof ProjectView ? project.viewOfTypes() : "";
    let hierarchy = this.#hierarchies.get(view);
    if (!hierarchy) this.#hierarchies.set(view, (hierarchy = new Hierarchy(project)));
    return hierarchy;
  }

  /** The whole of a file, as its own check sees it. */
  moduleOf(path: string): Module {
    const place = this.#placeIn(this.ask.home(folderOf(path)), path);
    const isOutlined = this.summaries.get(path, place, "outline") && !this.summaries.get(path, place, "whole");
    if (isOutlined) this.forget(path);
    return this.#summaryOf(path, place, "whole");
  }

  /**
   * A file as other modules see it: of a definition file, that is its outline. The whole serves as well, unless it has a
   * syntax error, from which an outline recovers otherwise.
   */
  lookedInto(folder: string, path: string): Module {
    const place = this.#placeIn(folder, path);
    this.summaries.noteLookUp(path);
    if (!path.endsWith(".n4jsd")) return this.#summaryOf(path, place, "whole");
    const isParsed = this.#isToBeChecked(path) || this.summaries.get(path, place, "whole");
    const whole = isParsed ? this.#summaryOf(path, place, "whole") : undefined;
    return whole?.syntaxErrors.length === 0 ? whole : this.#summaryOf(path, place, "outline");
  }

  dtsPackageIn(folder: string, inputs: Omit<DtsContext, "summaries">): DtsPackage {
    let found = this.#dtsPackages.get(folder);
    if (!found) {
      const { host, workspace, sources } = inputs;
      // A plain package has no N4JS modules.
      const project = workspace.soundProjectIn(folder)
        ? this.projectIn(folder)
        : { ...NOWHERE.project, typeScript: new TypeScriptView(folder, this.ask) };
      found = new DtsPackage(folder, project, { host, workspace, sources, summaries: this.summaries });
      this.#dtsPackages.set(folder, found);
    }
    return found;
  }

  /** Where a span of a module lies, by absolute path. Absent for a built-in type. */
  placeOf(module: Module, span: Span): { file: string; range: Range } | undefined {
    const file = this.summaries.pathOf(module);
    const inFile = file === undefined ? undefined : this.summaries.spanInFile(module, span);
    return inFile && { file: file!, range: linesOf(this.ask.file(file!).source).rangeOf(inFile) };
  }

  /** As `placeOf`, for the check of another module, whose result then stands after an edit further down. */
  relatedPlace(module: Module, span: Span): ReturnType<Modules["placeOf"]> {
    const { project } = module.place;
    // A definition file counts by its whole text anyway.
    if (module.kind === "n4jsd" || !(project instanceof ProjectView)) return this.placeOf(module, span);
    const file = this.summaries.pathOf(module)!;
    return { file, range: this.ask.place(project.folder, file, String(span.start), String(span.end)).range };
  }

  /** Frees the memory of a checked file, as far as the policy of `Summaries` has it. */
  release(path: string, module: Module): void {
    if (this.summaries.release(path, module)) this.hierarchyOf(module).forget(module);
  }

  #placeIn(folder: string | undefined, path: string): ModulePlace {
    if (folder === undefined) return NOWHERE;
    const location = locateModule(this.ask.manifest(folder), path);
    return {
      project: this.projectIn(folder),
      specifier: location?.specifier ?? "",
      sourceFolder: location?.folder.name ?? "",
      inTestFolder: location?.folder.kind === "test",
    };
  }

  #summaryOf(path: string, place: ModulePlace, extent: "whole" | "outline"): Module {
    const { profile, source } = this.ask.file(path);
    return (
      this.summaries.get(path, place, extent) ??
      this.summaries.keep(path, source instanceof FileProblem ? "" : source.text, {
        kind: sourceKindOf(path),
        profile,
        place,
        maxTokens: MAX_TOKENS,
        lazy: extent === "outline",
        onText: () => this.ask.file(path),
      })
    );
  }
}
