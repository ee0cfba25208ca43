import { Dependencies, parentOf, Workspace, type ProjectManifest } from "@n4lint/workspace/pure";
import type { Host } from "../host/host.js";
import { resolveSettings, type SettingOptions, type Settings } from "../settings/settings.js";
import { ProjectIndex } from "./project-index.js";
import type { SourceStore } from "./sources.js";

/** The path of a text that has no file, and so no project and no settings. */
export const UNNAMED = "<text>";

/** The files in one folder have the same project and settings. */
export function folderOf(path: string): string {
  return path === UNNAMED ? UNNAMED : parentOf(path);
}

/** Texts, projects and settings, each read once. Nothing here records, so a check reaches it only through questions. */
export class Inputs {
  readonly host: Host;
  readonly workspace: Workspace;
  readonly dependencies: Dependencies;
  readonly sources: SourceStore;
  readonly options: SettingOptions;
  readonly #indexes = new Map<string, ProjectIndex>();
  readonly #settings = new Map<string, Settings>();

  constructor(host: Host, sources: SourceStore, options: SettingOptions) {
    this.host = host;
    this.workspace = new Workspace(host);
    this.dependencies = new Dependencies(this.workspace);
    this.sources = sources;
    this.options = options;
  }

  textChanged(path: string): void {
    for (const index of this.#indexes.values()) index.textChanged(path);
  }

  projectOf(path: string): ProjectManifest | undefined {
    return this.projectAround(folderOf(path));
  }

  projectAround(folder: string): ProjectManifest | undefined {
    return folder === UNNAMED ? undefined : this.workspace.projectAround(folder);
  }

  indexOf(manifest: ProjectManifest): ProjectIndex {
    let index = this.#indexes.get(manifest.folder);
    if (!index) this.#indexes.set(manifest.folder, (index = new ProjectIndex(manifest, this.workspace, this.sources)));
    return index;
  }

  /** The folders of the projects that have been looked at. */
  projectFolders(): string[] {
    return [...this.#indexes.values()].flatMap(({ manifest }) => (manifest.isPlain ? [] : manifest.folder));
  }

  settingsFor(path: string): Settings {
    return this.settingsIn(folderOf(path));
  }

  /** From the nearest package.json that has an `n4lint` key, so that a monorepo can set them once. */
  settingsIn(folder: string): Settings {
    let settings = this.#settings.get(folder);
    if (!settings) {
      const folders = folder === UNNAMED ? [] : [...this.workspace.foldersAround(folder)];
      const file = folders.map((one) => this.workspace.soundPackageIn(one)).find((one) => one?.settings !== undefined);
      this.#settings.set(folder, (settings = resolveSettings(file, this.options)));
    }
    return settings;
  }

  /** How a file is read. A dependency's wrong settings are not this run's problem; a checked file's are raised by its check. */
  readingOf(path: string): Pick<Settings, "profile" | "encoding"> {
    try {
      return this.settingsFor(path);
    } catch {
      return { profile: "compiler", encoding: "utf-8" };
    }
  }
}
