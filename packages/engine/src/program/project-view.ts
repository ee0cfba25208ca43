import type { Module, Project, TypeScriptModules } from "@n4lint/model";
import { withAllDependencies } from "@n4lint/model/internal";
import { locateModule, sourceKindOf, type ProjectManifest } from "@n4lint/workspace/internal";
import type { TypeScriptHost } from "../typescript/typescript-view.js";
import { TOO_MANY, type Absence, type ProjectIndex } from "./project-index.js";

export interface ProjectHost extends TypeScriptHost {
  moduleIn(project: ProjectView, path: string): Module;
  viewOf(index: ProjectIndex): ProjectView;
}

/** A project, as the model asks for it. Each answer goes through the program's facts, and so into the record. */
export class ProjectView implements Project {
  readonly #index: ProjectIndex;
  readonly #folder: string;
  readonly #host: ProjectHost;
  #installed: ProjectView[] | undefined;

  constructor(index: ProjectIndex, host: ProjectHost) {
    this.#index = index;
    this.#folder = index.manifest.folder;
    this.#host = host;
  }

  get manifest(): ProjectManifest {
    this.#host.facts.ask(["manifest", this.#folder]);
    return this.#index.manifest;
  }

  get typeScript(): TypeScriptModules | undefined {
    return this.#host.host.translateDts && this.#host.typeScriptIn(this.#folder);
  }

  /** The dependencies that are neither members of the workspace nor installed. */
  missing(): string[] {
    return [...this.#resolved()].flatMap(([name, found]) => (found === "not-installed" ? name : []));
  }

  modulesAt(specifier: string, unwantedFolder?: string): Module[] {
    const isWanted = (path: string): boolean =>
      unwantedFolder === undefined || locateModule(this.manifest, path)!.folder.name !== unwantedFolder;
    return this.#modulesIn(this.#pathsAt(specifier).filter((path) => sourceKindOf(path) && isWanted(path)));
  }

  hasForeignModule(specifier: string): boolean {
    return this.#pathsAt(specifier).some((path) => !sourceKindOf(path));
  }

  globalModules(first = "", ...names: string[]): Module[] {
    const { facts, summaries } = this.#host;
    const paths = facts.ask(["globalPaths", this.#folder, first]);
    if (paths.length === 0) return [];
    // A file that lacks the name need not be parsed. One that is parsed already need not be searched.
    const mayDeclare = (path: string): boolean =>
      summaries.isPinned(path) || names.every((name) => facts.ask(["holdsWord", path, name]).length > 0);
    return this.#modulesIn(paths.filter(mayDeclare));
  }

  modulesWith(annotation: string, viewer: ProjectView): Module[] | undefined {
    const paths = this.#host.facts.ask(["annotatedPaths", this.#folder, annotation, viewer.#folder]);
    return paths === TOO_MANY ? undefined : this.#modulesIn(paths);
  }

  modulesThatCouldDeclare(name: string): Module[] {
    const { facts } = this.#host;
    const others = [...withAllDependencies<ProjectView>(this)].slice(1);
    // Every project names the runtime, which declares no global.
    const lacksSome = [...this.#resolved()].some(([one, found]) => typeof found === "string" && one !== "n4js-runtime");
    if (lacksSome || [this, ...others].some((one) => facts.ask(["hasTypeScript", one.#folder]).length > 0)) return [];
    const libraries = this.dependencies().filter(({ manifest }) => manifest.projectType?.startsWith("runtime"));
    return [
      ...[this, ...libraries].flatMap((one) => one.#modulesIn(facts.ask(["pathsWithWord", one.#folder, name]))),
      ...others.flatMap((one) => one.globalModules(name)),
    ];
  }

  pathInWorkspace(): string | undefined {
    return this.#host.facts.ask(["pathInWorkspace", this.#folder])[0];
  }

  dependencies(): ProjectView[] {
    this.#resolved();
    return (this.#installed ??= this.#index.dependencies().map((one) => this.#host.viewOf(one)));
  }

  absence(name: string): Absence | undefined {
    const found = this.#resolved().get(name);
    return typeof found === "string" ? found : undefined;
  }

  #pathsAt(specifier: string): readonly string[] {
    return this.#host.facts.ask(["pathsAt", this.#folder, specifier]);
  }

  #modulesIn(paths: readonly string[]): Module[] {
    return paths.map((path) => this.#host.moduleIn(this, path));
  }

  #resolved(): ReadonlyMap<string, ProjectIndex | Absence> {
    this.#host.facts.ask(["dependencies", this.#folder]);
    return this.#index.resolved();
  }
}
