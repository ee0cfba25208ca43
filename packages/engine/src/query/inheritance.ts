import {
  isClassifier,
  isStatic,
  membersIn,
  type Classifier,
  type Hierarchy,
  type Member,
  type Module,
} from "@n4lint/model";
import { isSameSort } from "@n4lint/rules/internal";
import { FileProblem, type ProjectManifest } from "@n4lint/workspace/internal";
import type { Program } from "../program/program.js";
import type { Inputs } from "../program/inputs.js";

/** The members that a member overrides or implements directly. */
export function originalsOf(member: Member, hierarchy: Hierarchy): Member[] {
  const key = hierarchy.keyOf(member);
  const { inherited, implemented } = hierarchy.lineageOf(member.parent);
  // No class inherits the static members of an interface.
  const tables = isStatic(member) ? [inherited] : [inherited, ...implemented];
  const namesakes = key === undefined ? [] : tables.flatMap((table) => membersIn(table?.get(key)));
  return [...new Set(namesakes)].filter((original) => isSameSort(member, original));
}

/** What `next` leads to from `start`, breadth first. Inheritance may be very deep, or circular. */
export function reachable<Item>(start: Item, next: (item: Item) => readonly Item[]): Item[] {
  const found = new Set([start]);
  for (const item of found) for (const other of next(item)) found.add(other);
  return [...found].slice(1);
}

/** Inheritance in both directions. A project is searched for subtypes once, when a type that it can see is asked about. */
export class Inheritance {
  readonly #program: Program;
  readonly #paths: readonly string[];
  readonly #direct = new Map<Classifier, Classifier[]>();
  /** By folder. `undefined` stands for the opened files that are no module of a project. */
  readonly #unsure = new Map<string | undefined, Classifier[]>();
  readonly #unsureBelow = new Map<string | undefined, Classifier[]>();
  #dependents: Map<string, string[]> | undefined;

  /** `paths` are the opened files. */
  constructor(program: Program, paths: readonly string[]) {
    this.#program = program;
    this.#paths = paths;
  }

  hierarchyOf({ module }: Classifier | Member): Hierarchy {
    return this.#program.modules.hierarchyOf(module);
  }

  supertypesOf(type: Classifier): Classifier[] {
    const { superclass, interfaces } = this.hierarchyOf(type).lineageOf(type);
    return (superclass ? [superclass, ...interfaces] : interfaces).map(({ classifier }) => classifier);
  }

  subtypesOf(type: Classifier): Classifier[] {
    this.unsureSubtypesOf(type);
    return this.#direct.get(type) ?? [];
  }

  /** The types that can see `type` and whose own clause cannot be followed. Asking for them makes the search. */
  unsureSubtypesOf({ module }: Classifier): Classifier[] {
    const folder = (module.place.project.manifest as ProjectManifest | undefined)?.folder;
    if (!this.#unsureBelow.has(folder)) {
      const dependents = (this.#dependents ??= dependentsAround(this.#program.inputs, this.#paths));
      const folders =
        folder === undefined ? dependents.keys() : [folder, ...reachable(folder, (one) => dependents.get(one) ?? [])];
      this.#unsureBelow.set(
        folder,
        [undefined, ...folders].flatMap((one) => this.#search(one)),
      );
    }
    return this.#unsureBelow.get(folder)!;
  }

  #modulesIn(folder: string | undefined): Module[] {
    const { inputs, modules } = this.#program;
    const paths = folder === undefined ? undefined : inputs.indexOf(modules.ask.manifest(folder)).sourcePaths();
    if (paths) return paths.map((path) => modules.ask.module(folder!, path));
    const opened = this.#paths.flatMap((path) => unlessBroken(() => modules.moduleOf(path)) ?? []);
    return opened.filter(({ place }) => place.specifier === "");
  }

  /** Enters the types of a project among the direct subtypes, and returns the unsure ones. */
  #search(folder: string | undefined): Classifier[] {
    let unsure = this.#unsure.get(folder);
    if (unsure) return unsure;
    this.#unsure.set(folder, (unsure = []));
    for (const type of this.#modulesIn(folder).flatMap(({ elements }) => elements.filter(isClassifier))) {
      for (const above of this.supertypesOf(type))
        if (!this.#direct.get(above)?.push(type)) this.#direct.set(above, [type]);
      const { gap, culprit } = this.hierarchyOf(type).lineageOf(type);
      if (gap && (culprit?.owner ?? type) === type) unsure.push(type);
    }
    return unsure;
  }
}

/**
 * By the folder of each project, those that depend on it directly. It has the projects of the `paths`, the members of
 * their workspaces, and all that these depend on.
 */
export function dependentsAround(inputs: Inputs, paths: readonly string[]): Map<string, string[]> {
  const { workspace } = inputs;
  const opened = [...new Set(paths.flatMap((path) => unlessBroken(() => inputs.projectOf(path)) ?? []))];
  const workspaces = new Set(opened.flatMap(({ folder }) => workspace.membersAround(folder) ?? []));
  const projects = new Set([...opened, ...[...workspaces].flatMap((members) => members.projects())]);
  const dependents = new Map([...projects].map(({ folder }): [string, string[]] => [folder, []]));
  for (const project of projects) {
    for (const found of inputs.dependencies.of(project).values()) {
      if (typeof found === "string") continue;
      projects.add(found);
      if (!dependents.get(found.folder)?.push(project.folder)) dependents.set(found.folder, [project.folder]);
    }
  }
  return dependents;
}

/** A broken package.json is among the problems once the file's elements are asked for. */
function unlessBroken<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof FileProblem) return undefined;
    throw error;
  }
}
