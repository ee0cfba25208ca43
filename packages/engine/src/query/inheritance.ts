import {
  addToGroup,
  isClassifier,
  isStatic,
  membersIn,
  type Classifier,
  type Hierarchy,
  type Member,
  type Module,
} from "@n4lint/model";
import { isSameSort } from "@n4lint/rules";
import { FileProblem, type ProjectManifest } from "@n4lint/workspace/pure";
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
  readonly #overriders = new Map<Member, Member[]>();
  /** The types that were found, and whose members are not yet among the overriders. */
  readonly #withoutOverriders: Classifier[] = [];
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
    return this.#inOrder(this.#direct.get(type));
  }

  /** The members that override or implement it directly. */
  overridersOf(member: Member): Member[] {
    this.unsureSubtypesOf(member.parent);
    for (const type of this.#withoutOverriders.splice(0)) {
      for (const one of type.members) {
        for (const original of originalsOf(one, this.hierarchyOf(one))) addToGroup(this.#overriders, original, one);
      }
    }
    return this.#inOrder(this.#overriders.get(member));
  }

  /** By file and position, whichever project was searched first. */
  #inOrder<One extends Classifier | Member>(elements: readonly One[] = []): One[] {
    const pathOf = ({ module }: One): string => this.#program.modules.summaries.pathOf(module)!;
    return elements.toSorted((a, b) => (a.module === b.module ? a.start - b.start : pathOf(a) < pathOf(b) ? -1 : 1));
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
      this.#withoutOverriders.push(type);
      for (const above of this.supertypesOf(type)) addToGroup(this.#direct, above, type);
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
      addToGroup(dependents, found.folder, project.folder);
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
