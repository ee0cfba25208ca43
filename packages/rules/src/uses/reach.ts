import { addMarkedNames, noMarkedNames } from "@n4lint/inference/internal";
import { spend, type MarkedNames, type Module, type Project } from "@n4lint/model";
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

/** Which names an annotated declaration may bear anywhere that a module can reach. Only uses of those need a type. */
export class Reach {
  readonly #all: MarkedNames[] = [];
  readonly #internal: Set<string>[] = [];

  constructor({ place: { project, specifier }, text }: Module) {
    for (const one of withAllDependencies(project)) {
      const names = one.markedNames?.();
      if (names) this.#all.push(names);
      if (names?.Internal.size && vendorOf(one) !== vendorOf(project)) this.#internal.push(names.Internal);
    }
    // A file outside the source folders is not among its project's modules.
    if (specifier === "" || !project.markedNames) {
      this.#all.push(noMarkedNames());
      addMarkedNames(text, this.#all.at(-1)!);
    }
    this.hasHiddenType = ["class", "interface", "enum"].some((keyword) => this.mayBeHidden(keyword));
  }

  /** No member of a hidden type is visible, so then any name may matter. */
  readonly hasHiddenType: boolean;

  get hidesAnything(): boolean {
    return this.#internal.length > 0;
  }

  mayBeHidden(name: string): boolean {
    spend("item", this.#internal.length);
    return this.#internal.some((names) => names.has(name));
  }

  mayHave(annotation: "Final" | "This", name: string): boolean {
    spend("item", this.#all.length);
    return this.#all.some((names) => names[annotation].has(name));
  }

  /** Whether an access to a property of that name can break any annotation. */
  concerns(name: string, isWritten: boolean): boolean {
    return (
      this.hasHiddenType ||
      this.mayBeHidden(name) ||
      this.mayHave("This", name) ||
      (isWritten && this.mayHave("Final", name))
    );
  }
}
