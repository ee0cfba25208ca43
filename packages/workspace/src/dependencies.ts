import { readProject, type ProjectManifest } from "./manifest.js";
import type { Workspace } from "./workspace.js";

type Found = ReturnType<Workspace["dependency"]>;

/** By the name of a package, the names of those that define it, each with its folder. */
type Definers = Map<string, Map<string, string>>;

/** What each project depends on. That is more than it lists, since definitions count throughout a build. */
export class Dependencies {
  readonly #workspace: Workspace;
  readonly #definers = new Map<object, Definers>();
  readonly #plain = new Map<string, ProjectManifest | undefined>();

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  /** By name. */
  of(project: ProjectManifest): Map<string, Found> {
    const workspace = this.#workspace;
    const names = [...project.dependencies, ...project.requiredRuntimeLibraries];
    const found = new Map(names.map((name): [string, Found] => [name, workspace.dependency(project, name)]));
    for (const [name, folder] of this.#definersFor(project))
      found.set(name, workspace.soundProjectIn(folder) ?? "not-n4js");
    return found;
  }

  /** By name, the folders of the installed packages that the project or plain package in `folder` depends on. */
  foldersSeenFrom(folder: string): Map<string, string> {
    const workspace = this.#workspace;
    const project = workspace.soundProjectIn(folder);
    const names = (project ?? workspace.soundPackageIn(folder))?.dependencies ?? [];
    const installed = names.flatMap((name) => {
      const found = workspace.packageFolder(folder, name);
      return found === undefined ? [] : [[name, found] as const];
    });
    return new Map([...installed, ...(project ? this.#definersFor(project) : [])]);
  }

  /**
   * The project in `folder`. A package without an `n4js` section is one too, with all its files as sources, unless it names
   * its `types`.
   */
  projectOrPackageIn(folder: string): ProjectManifest | undefined {
    const workspace = this.#workspace;
    const project = workspace.soundProjectIn(folder);
    if (!project && !this.#plain.has(folder)) {
      const file = workspace.soundPackageIn(folder);
      const json = file && !file.types && { name: file.name, main: file.json.main };
      const isFolder = (path: string): boolean => workspace.exists(path) && workspace.kindOf(path) === "folder";
      const read = json ? readProject(file.path, { ...json, n4js: {} }, isFolder) : undefined;
      this.#plain.set(folder, read && { ...read, dependencies: file!.dependencies, isPlain: true });
    }
    return project ?? this.#plain.get(folder);
  }

  /** `@n4jsd/x` and `@types/x` count where `x` is a dependency, if they are members or any project of the build lists them. */
  #definersFor(project: ProjectManifest): [name: string, folder: string][] {
    const workspace = this.#workspace;
    const members = workspace.membersAround(project.folder);
    return project.dependencies.flatMap((name): [string, string][] => {
      const member = members?.definerOf(name);
      if (member) return member === project.name ? [] : [[member, workspace.packageFolder(project.folder, member)!]];
      return [...(this.#definersAround(project).get(name) ?? [])].filter(([, folder]) => folder !== project.folder);
    });
  }

  #definersAround(project: ProjectManifest): Definers {
    const workspace = this.#workspace;
    const members = workspace.membersAround(project.folder);
    const top = workspace.soundProjectIn(members?.root ?? project.folder.replace(/[/\\]node_modules[/\\].*/, ""));
    const key = members ?? top ?? project;
    let definers = this.#definers.get(key);
    if (definers) return definers;
    this.#definers.set(key, (definers = new Map<string, Map<string, string>>()));
    const build = new Set([...(members?.projects() ?? []), ...(top ? [top] : members ? [] : [project])]);
    for (const one of build) {
      for (const name of one.dependencies) {
        const folder = workspace.packageFolder(one.folder, name);
        const found = folder === undefined ? undefined : workspace.soundProjectIn(folder);
        if (found) build.add(found);
        const defined = found?.definesPackage ?? /^@types\/(.+)/.exec(name)?.[1];
        if (defined === undefined || folder === undefined || definers.get(defined)?.has(name)) continue;
        definers.set(defined, (definers.get(defined) ?? new Map<string, string>()).set(name, folder));
      }
    }
    return definers;
  }
}
