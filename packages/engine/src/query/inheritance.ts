import {
  isClassifier,
  isStatic,
  membersIn,
  type Classifier,
  type Hierarchy,
  type Member,
  type Module,
} from "@n4lint/model";
import { withAllDependencies } from "@n4lint/model/internal";
import { isSameSort } from "@n4lint/rules/internal";
import { FileProblem } from "@n4lint/workspace/internal";
import type { Program } from "../program/program.js";
import type { ProjectIndex } from "../program/project-index.js";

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

interface Subtypes {
  readonly direct: Map<Classifier, Classifier[]>;
  /** The types whose own clause cannot be followed, and which may therefore be subtypes of anything. */
  readonly unsure: Classifier[];
}

/** Inheritance in both directions. A project is searched for subtypes once, when a type that it can see is asked about. */
export class Inheritance {
  readonly #program: Program;
  readonly #paths: readonly string[];
  readonly #subtypes = new Map<ProjectIndex | undefined, Subtypes>();
  #projects: ProjectIndex[] | undefined;

  /** `paths` are the opened files. */
  constructor(program: Program, paths: readonly string[]) {
    this.#program = program;
    this.#paths = paths;
  }

  hierarchyOf({ module }: Classifier | Member): Hierarchy {
    return this.#program.hierarchyOf(module);
  }

  supertypesOf(type: Classifier): Classifier[] {
    const { superclass, interfaces } = this.hierarchyOf(type).lineageOf(type);
    return (superclass ? [superclass, ...interfaces] : interfaces).map(({ classifier }) => classifier);
  }

  subtypesOf(type: Classifier): Classifier[] {
    return this.#searchesFor(type).flatMap(({ direct }) => direct.get(type) ?? []);
  }

  unsureSubtypesOf(type: Classifier): Classifier[] {
    return this.#searchesFor(type).flatMap(({ unsure }) => unsure);
  }

  #searchesFor({ module }: Classifier): Subtypes[] {
    const folder = (module.place.project.manifest as ProjectIndex["manifest"] | undefined)?.folder;
    const canSee = (project: ProjectIndex): boolean =>
      folder === undefined || [...withAllDependencies(project)].some(({ manifest }) => manifest.folder === folder);
    // `undefined` stands for the opened files that are no module of a project.
    return [undefined, ...(this.#projects ??= this.#findProjects()).filter(canSee)].map((project) => {
      if (!this.#subtypes.has(project)) this.#subtypes.set(project, this.#search(this.#modulesIn(project)));
      return this.#subtypes.get(project)!;
    });
  }

  #findProjects(): ProjectIndex[] {
    const program = this.#program;
    const opened = [...new Set(this.#paths.flatMap((path) => unlessBroken(() => program.projectOf(path)) ?? []))];
    const members = opened.flatMap(({ folder }) => program.workspace.membersAround(folder)?.projects() ?? []);
    return [...new Set([...opened, ...members].flatMap((one) => [...withAllDependencies(program.indexOf(one))]))];
  }

  #modulesIn(project: ProjectIndex | undefined): Module[] {
    const program = this.#program;
    if (project) return project.sourcePaths().map((path) => program.moduleIn(program.viewOf(project), path));
    const opened = this.#paths.flatMap((path) => unlessBroken(() => program.moduleOf(path)) ?? []);
    return opened.filter(({ place }) => place.specifier === "");
  }

  #search(modules: readonly Module[]): Subtypes {
    const found: Subtypes = { direct: new Map(), unsure: [] };
    for (const type of modules.flatMap(({ elements }) => elements.filter(isClassifier))) {
      const supertypes = this.supertypesOf(type);
      for (const above of supertypes) if (!found.direct.get(above)?.push(type)) found.direct.set(above, [type]);
      const { gap, culprit } = this.hierarchyOf(type).lineageOf(type);
      if (gap && (culprit?.owner ?? type) === type) found.unsure.push(type);
    }
    return found;
  }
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
