import { Inference } from "@n4lint/inference";
import { isBuiltIn, withinSteps, type Element, type Hierarchy, type Verdict } from "@n4lint/model";
import { supposing } from "@n4lint/model/internal";
import { applicableAnnotations } from "../constraints/check.js";

/** What a removal and what an addition may cure. Adding @Internal, say, would only hide an error. */
const CULPRITS = {
  written: ["StringBased", "NumberBased", "This", "Final", "Internal", "EcmaScript", "CovariantConstructor"],
  missing: ["StringBased", "NumberBased", "Final", "CovariantConstructor", "ProvidesInitializer"],
} as const;

/** One annotation, written or missing, that an error comes from. */
export interface Cause {
  readonly element: Element;
  readonly name: (typeof CULPRITS)[keyof typeof CULPRITS][number] | "Promisifiable";
  readonly isWritten: boolean;
}

/** Whether the code in question is right. It must ask only the inference that it is given. */
export type Question = (inference: Inference) => Verdict;

/** A file may be full of other people's errors, so the search for their causes is bounded. */
const MAX_STEPS = 2_000_000;
const MAX_UNEXPLAINED = 200;

/** Runs `work` as if the cause were gone. */
export function without<T>({ element, name }: Cause, work: () => T): T {
  return supposing((asked, annotation, isWritten) => isWritten !== (asked === element && annotation === name), work);
}

/** Finds the cause of an error by trial: it notes which annotations the answer looks at, and toggles each in turn. */
export class Causes {
  readonly #hierarchy: Hierarchy;
  readonly #found = new Map<Cause, Inference>();
  #unexplained = 0;

  constructor(hierarchy: Hierarchy) {
    this.#hierarchy = hierarchy;
  }

  /** For a question that is answered `false` as the code stands. */
  of(question: Question): Cause | undefined {
    if (this.#unexplained >= MAX_UNEXPLAINED) return undefined;
    const cause = withinSteps(MAX_STEPS, () => this.#search(question));
    if (!cause) this.#unexplained++;
    return cause;
  }

  #search(question: Question): Cause | undefined {
    // One edit often breaks many lines.
    for (const [cause, inference] of this.#found) if (without(cause, () => question(inference))) return cause;
    for (const cause of this.#suspects(question)) {
      const inference = new Inference(this.#hierarchy.anew());
      if (!without(cause, () => question(inference))) continue;
      this.#found.set(cause, inference);
      return cause;
    }
    return undefined;
  }

  /** The latest come first, since supertypes are looked at before the types in question. */
  #suspects(question: Question): Cause[] {
    const asked = new Map<Element, Map<Cause["name"], boolean>>();
    supposing(
      (element, name, isWritten) => {
        const culprit = CULPRITS[isWritten ? "written" : "missing"].find((one) => one === name);
        if (culprit && !isBuiltIn(element) && !element.module.place.isTypeScript)
          asked.set(element, (asked.get(element) ?? new Map<Cause["name"], boolean>()).set(culprit, isWritten));
        return isWritten;
      },
      () => question(new Inference(this.#hierarchy.anew())),
    );
    return [...asked]
      .flatMap(([element, names]) => [...names].map(([name, isWritten]) => ({ element, name, isWritten })))
      .filter(
        ({ element, name, isWritten }) => isWritten || applicableAnnotations(element).some((row) => row.name === name),
      )
      .reverse();
  }
}
