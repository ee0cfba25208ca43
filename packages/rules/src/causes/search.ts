import { Inference } from "@n4lint/inference";
import { isBuiltIn, withinSteps, type Element, type Hierarchy, type Verdict } from "@n4lint/model";
import { supposing } from "@n4lint/model/internal";
import { applicableAnnotations } from "../families/constraints/check.js";
import { isSearched, type CausingName } from "./annotations.js";

/** One annotation, written or missing, that an error comes from. */
export interface Cause {
  readonly element: Element;
  readonly name: CausingName;
  readonly isWritten: boolean;
}

/** Whether the code in question is right. It must ask only the inference that it is given. */
export type Question = (inference: Inference) => Verdict;

/** For one search. It starts afresh, so that no other error in the file bears on its result. */
const MAX_STEPS = 2_000_000;

/** Runs `work` as if the cause were gone. */
export function without<T>({ element, name }: Cause, work: () => T): T {
  return supposing((asked, annotation, isWritten) => isWritten !== (asked === element && annotation === name), work);
}

/** Finds the cause of an error by trial: it notes which annotations the answer looks at, and toggles each in turn. */
export class Causes {
  readonly #hierarchy: Hierarchy;

  constructor(hierarchy: Hierarchy) {
    this.#hierarchy = hierarchy;
  }

  /** For a question that is answered `false` as the code stands. */
  of(question: Question): Cause | undefined {
    const isCured = (cause: Cause): Verdict => without(cause, () => question(new Inference(this.#hierarchy.anew())));
    return withinSteps(MAX_STEPS, () => this.#suspects(question).find(isCured));
  }

  /** The latest come first, since supertypes are looked at before the types in question. */
  #suspects(question: Question): Cause[] {
    const asked = new Map<Element, Map<CausingName, boolean>>();
    supposing(
      (element, name, isWritten) => {
        if (isSearched(name, isWritten) && !isBuiltIn(element) && !element.module.place.isTypeScript)
          asked.set(element, (asked.get(element) ?? new Map<CausingName, boolean>()).set(name, isWritten));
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
