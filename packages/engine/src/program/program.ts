import type { Finding, Range, Span } from "@n4lint/diagnostics";
import { Hierarchy, isGap, resolveModule, type Module, type Project } from "@n4lint/model";
import { specifiersIn } from "@n4lint/model/internal";
import { checkModule, type ModuleResult, type OutsideFindings } from "@n4lint/rules";
import type { Profile } from "@n4lint/spec";
import {
  ContentProblem,
  FileProblem,
  locateModule,
  parentOf,
  sourceKindOf,
  Workspace,
  type ProjectManifest,
  type TextFile,
} from "@n4lint/workspace/internal";
import type { Host } from "../host/host.js";
import { MemoryHost } from "../host/memory-host.js";
import { Facts } from "../record/facts.js";
import { answerTo } from "../record/questions.js";
import { applyLevels } from "../settings/levels.js";
import { TypeScriptView } from "../typescript/typescript-view.js";
import { ProjectIndex, type IndexHost } from "./project-index.js";
import { ProjectView, type ProjectHost } from "./project-view.js";
import {
  resolveSettings,
  validateOptions,
  type HostOptions,
  type SettingOptions,
  type Settings,
} from "../settings/settings.js";
import { MAX_TOKENS, SourceStore } from "./sources.js";
import { Summaries } from "./summaries.js";

export interface FileResult extends ModuleResult {
  readonly path: string;
  readonly module: Module;
  /** Absent when the file's content ruled out checking it. */
  readonly source: TextFile | undefined;
  /** The outside findings that it was checked with. */
  readonly outside: OutsideFindings | undefined;
  /** The settings have left out some findings. */
  readonly filtered: boolean;
}

/** The path of a text that has no file, and so no project and no settings. */
export const UNNAMED = "<text>";

const LEGACY_ENCODING: Finding = {
  code: "ENCODING",
  severity: "warning",
  message: "This file is not valid UTF-8, so it was read as Windows-1252.",
  help: "Save it as UTF-8.",
  start: 0,
  end: 0,
};

/** Files, projects and summaries, read on demand and kept until they are said to have changed. */
export class Program implements ProjectHost, IndexHost {
  readonly host: Host;
  workspace: Workspace;
  readonly sources: SourceStore;
  readonly options: SettingOptions;
  summaries = new Summaries();
  #facts: Facts | undefined;
  readonly #indexes = new Map<string, ProjectIndex>();
  readonly #views = new Map<ProjectIndex, ProjectView>();
  readonly #typeScript = new Map<string, TypeScriptView>();
  /** The definition files that were summarised only to be looked into. */
  readonly #lazy = new Set<string>();
  #toBeChecked: ReadonlySet<string> = new Set();
  readonly #hierarchies = new Map<Project, Hierarchy>();
  readonly #settings = new Map<string, Settings>();

  constructor(options: SettingOptions & HostOptions) {
    validateOptions(options);
    this.host = options.host ?? new MemoryHost();
    this.workspace = new Workspace(this.host);
    this.sources = new SourceStore(this.host);
    this.options = options;
  }

  /** The one way in which a check learns about the world. */
  get facts(): Facts {
    return (this.#facts ??= new Facts((question) => answerTo(question, this)));
  }

  /** Lets a text stand in for the file at `path`; without one, the disk counts again. */
  setText(path: string, content: string | Uint8Array | undefined): void {
    this.sources.overlay(path, content);
    this.#textChanged(path);
  }

  /** As `setText`, for a text that will be written in the file's present encoding. */
  replaceText(path: string, text: string): void {
    this.sources.replace(path, text);
    this.#textChanged(path);
  }

  #textChanged(path: string): void {
    this.summaries.delete(path);
    this.#facts = undefined;
    this.#hierarchies.clear();
    if (path.endsWith(".d.ts")) this.#typeScript.clear();
    for (const index of this.#indexes.values()) index.textChanged(path);
  }

  /** Forgets all that was read from disk. */
  refresh(): void {
    this.workspace = new Workspace(this.host);
    this.sources.forgetDisk();
    this.summaries = new Summaries();
    this.#facts = undefined;
    for (const cache of [this.#indexes, this.#views, this.#typeScript, this.#lazy, this.#hierarchies, this.#settings])
      cache.clear();
  }

  /** Throws a `FileProblem` if the file cannot be read, or if its package.json is broken. */
  check(path: string, outside?: OutsideFindings): FileResult {
    this.facts.ask(["settings", path]);
    const settings = this.settingsFor(path);
    const module = this.moduleOf(path);
    const source = this.sources.get(path);
    if (source instanceof ContentProblem) {
      const message = `This file was not checked, because ${source.reason}.`;
      const finding: Finding = {
        code: source.kind === "size" ? "LIMIT" : "ENCODING",
        severity: "error",
        message,
        start: 0,
        end: 0,
      };
      return {
        path,
        module,
        source: undefined,
        outside,
        findings: applyLevels([finding], settings, this.options),
        idebugs: [],
        filtered: false,
        gaps: [],
        incomplete: [],
      };
    }
    if (source instanceof FileProblem) throw source;

    const { findings, idebugs, gaps, incomplete } = checkModule(module, this.hierarchyOf(module), outside);
    if (source.encoding.name === "windows-1252") findings.unshift(LEGACY_ENCODING);
    const kept = applyLevels(findings, settings, this.options);
    const filtered = kept.length < findings.length;
    return { path, module, source, outside, findings: kept, idebugs, filtered, gaps, incomplete };
  }

  hierarchyOf({ place: { project } }: Module): Hierarchy {
    let hierarchy = this.#hierarchies.get(project);
    if (!hierarchy) this.#hierarchies.set(project, (hierarchy = new Hierarchy(project)));
    return hierarchy;
  }

  projectOf(path: string): ProjectManifest | undefined {
    return path === UNNAMED ? undefined : this.workspace.projectAround(parentOf(path));
  }

  moduleOf(path: string): Module {
    if (this.#lazy.delete(path)) this.#textChanged(path);
    const manifest = this.projectOf(path);
    return this.#summaryOf(manifest && this.viewOf(this.indexOf(manifest)), path, false);
  }

  moduleIn(project: ProjectView, path: string): Module {
    this.summaries.noteLookUp(path);
    return this.#summaryOf(project, path, path.endsWith(".n4jsd") && !this.#toBeChecked.has(path));
  }

  /** These files are parsed in full even where they are looked into first, so that none is parsed twice. */
  willCheck(paths: readonly string[]): void {
    this.#toBeChecked = new Set(paths);
  }

  /** The file and all that it imports, however indirectly. */
  importedFrom(path: string): string[] {
    const modules = new Set([this.moduleOf(path)]);
    for (const module of modules) {
      for (const specifier of specifiersIn(module)) {
        const target = resolveModule(specifier, module.place.project, true);
        if (!isGap(target)) modules.add(target);
      }
    }
    return [...modules].map((module) => this.summaries.pathOf(module)!);
  }

  /** Where a span of a module lies, by absolute path. Absent for a built-in type. */
  placeOf(module: Module, span: Span): { file: string; range: Range } | undefined {
    const file = this.summaries.pathOf(module);
    const inFile = file === undefined ? undefined : this.summaries.spanInFile(module, span);
    return inFile && { file: file!, range: this.sources.linesOf(file!).rangeOf(inFile) };
  }

  /** Frees the memory of a checked file, as far as the policy of `Summaries` has it. */
  release({ path, module }: FileResult): void {
    if (this.summaries.release(path, module)) this.#hierarchies.get(module.place.project)?.forget(module);
  }

  #summaryOf(project: ProjectView | undefined, path: string, lazy: boolean): Module {
    this.facts.ask(["file", path]);
    const manifest = project?.manifest;
    let module = this.summaries.get(path);
    if (!module) {
      const location = manifest && locateModule(manifest, path);
      const place = project && {
        project,
        specifier: location?.specifier ?? "",
        sourceFolder: location?.folder.name ?? "",
        inTestFolder: location?.folder.kind === "test",
      };
      const options = { kind: sourceKindOf(path), profile: this.profileFor(path), place, maxTokens: MAX_TOKENS, lazy };
      if (lazy) this.#lazy.add(path);
      this.summaries.keep(path, (module = this.summaries.make(path, this.sources.textOf(path), options)));
    }
    return module;
  }

  indexOf(manifest: ProjectManifest): ProjectIndex {
    let index = this.#indexes.get(manifest.folder);
    if (!index) this.#indexes.set(manifest.folder, (index = new ProjectIndex(manifest, this)));
    return index;
  }

  indexIn(folder: string): ProjectIndex | undefined {
    const manifest = this.workspace.soundProjectIn(folder);
    return manifest && this.indexOf(manifest);
  }

  viewOf(index: ProjectIndex): ProjectView {
    let view = this.#views.get(index);
    if (!view) this.#views.set(index, (view = new ProjectView(index, this)));
    return view;
  }

  projectIn(folder: string): Project | undefined {
    const index = this.indexIn(folder);
    return index && this.viewOf(index);
  }

  typeScriptIn(folder: string): TypeScriptView {
    let view = this.#typeScript.get(folder);
    if (!view) this.#typeScript.set(folder, (view = new TypeScriptView(folder, this)));
    return view;
  }

  /** From the nearest package.json that has an `n4lint` key, so that a monorepo can set them once. */
  settingsFor(path: string): Settings {
    const folder = path === UNNAMED ? UNNAMED : parentOf(path);
    let settings = this.#settings.get(folder);
    if (!settings) {
      const packages =
        folder === UNNAMED
          ? []
          : [...this.workspace.foldersAround(folder)].map((one) => this.workspace.soundPackageIn(one));
      this.#settings.set(
        folder,
        (settings = resolveSettings(
          packages.find((one) => one?.settings !== undefined),
          this.options,
        )),
      );
    }
    return settings;
  }

  /** The folders of the projects that have been looked at. */
  projectFolders(): string[] {
    return [...this.#indexes.keys()];
  }

  /** A dependency's wrong settings are not this run's problem; a checked file's are raised by `check`. */
  profileFor(path: string): Profile {
    try {
      return this.settingsFor(path).profile;
    } catch {
      return "compiler";
    }
  }
}
