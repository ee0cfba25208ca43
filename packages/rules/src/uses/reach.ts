import { addMarkedNames, ANY_NAME, noMarkedNames } from "@n4lint/inference/internal";
import { builtInType, spend, type MarkedNames, type Module, type Project } from "@n4lint/model";
import { vendorOf } from "./cause.js";

const closures = new WeakMap<Project, Project[]>();

function withAllDependencies(project: Project): Project[] {
  if (!closures.has(project)) {
    const all = new Set([project]);
    for (const one of all) for (const dependency of one.dependencies()) all.add(dependency);
    closures.set(project, [...all]);
  }
  return closures.get(project)!;
}

let rootNames: Set<string | undefined> | undefined;

function isOfEveryType(name: string): boolean {
  const roots = ["Object", "N4Object", "N4Enum", "N4StringBasedEnum"];
  rootNames ??= new Set(roots.flatMap((root) => builtInType(root)!.members.map((member) => member.name)));
  return rootNames.has(name);
}

/** Which names an annotated declaration may bear anywhere that a module can reach. Only uses of those need a type. */
export class Reach {
  readonly #all: MarkedNames[] = [];
  readonly #hasHiddenType: boolean;
  readonly #internal: MarkedNames[] = [];

  constructor({ place: { project, specifier }, text }: Module) {
    for (const one of withAllDependencies(project)) {
      const names = one.markedNames?.();
      if (names) this.#all.push(names);
      if (names?.Internal.size && vendorOf(one) !== vendorOf(project)) this.#internal.push(names);
    }
    // A file outside the source folders is not among its project's modules.
    if (specifier === "" || !project.markedNames) {
      this.#all.push(noMarkedNames());
      addMarkedNames(text, this.#all.at(-1)!);
    }
    this.#hasHiddenType = this.#internal.some(({ internalTypes }) => internalTypes.size > 0);
  }

  mentionsHiddenType(text: string): boolean {
    return this.#internal.some(({ internalTypes }) => {
      spend("item", internalTypes.size * (1 + (text.length >> 6)));
      return [...internalTypes].some((name) => text.includes(name));
    });
  }

  get hidesAnything(): boolean {
    return this.#internal.length > 0;
  }

  mayBeHidden(name: string): boolean {
    spend("item", this.#internal.length);
    return this.#internal.some((names) => names.Internal.has(name));
  }

  mayHave(annotation: "Final" | "This", name: string): boolean {
    spend("item", this.#all.length);
    return this.#all.some((names) => names[annotation].has(name));
  }

  /** Whether an access to a property of that name can break any annotation. */
  concerns(name: string, isWritten: boolean): boolean {
    return (
      (this.#hasHiddenType && (this.mayBeHidden(ANY_NAME) || isOfEveryType(name))) ||
      this.mayBeHidden(name) ||
      this.mayHave("This", name) ||
      (isWritten && this.mayHave("Final", name))
    );
  }
}
