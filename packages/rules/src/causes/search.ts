import { Inference } from "@n4lint/inference";
import {
  constructorOf,
  hasAnnotation,
  isBuiltIn,
  isTypeScript,
  supposing,
  withinSteps,
  type Element,
  type Hierarchy,
  type Lineage,
  type Supposition,
  type Verdict,
} from "@n4lint/model";
import type { AnnotationName } from "@n4lint/spec";
import { applicableAnnotations } from "../table/applicable.js";
import { isTried } from "./effects.js";

/** One annotation, written or missing, that an error comes from. */
export interface Cause {
  readonly element: Element;
  readonly name: AnnotationName;
  readonly isWritten: boolean;
}

/** Whether the code in question is right. It must ask only the inference that it is given. */
export type Verification = (inference: Inference) => Verdict;

/** For the search of one error's cause. */
const MAX_STEPS = 2_000_000;
/** For all searches in a file. They do not count towards the file's own limit, so they cannot end its check. */
const MAX_TOTAL_STEPS = 250_000_000;

const READ_BY_LINEAGES = ["EcmaScript", "CovariantConstructor"] as const;

/** Runs `work` as if the causes were gone. Each is on another element. */
export function without<T>(causes: readonly Cause[], work: () => T): T {
  const toggled = new Map(causes.map(({ element, name }) => [element, name]));
  return supposing((asked, annotation, isWritten) => isWritten !== (toggled.get(asked) === annotation), work);
}

/** Finds the cause of an error by trial: it notes which annotations the answer looks at, and toggles each in turn. */
export class Causes {
  readonly #hierarchy: Hierarchy;
  readonly #allowance = { left: MAX_TOTAL_STEPS };

  constructor(hierarchy: Hierarchy) {
    this.#hierarchy = hierarchy;
  }

  /** For a question that is answered `false` as the code stands. */
  of(question: Verification): Cause | undefined {
    const isCured = (cause: Cause): Verdict => {
      const inference = new Inference(this.#hierarchy.forTrial(cause.element));
      return without([cause], () => question(inference));
    };
    return withinSteps(MAX_STEPS, () => this.#suspects(question).find(isCured), this.#allowance);
  }

  /** The latest come first, since supertypes are looked at before the types in question. */
  #suspects(question: Verification): Cause[] {
    const asked = new Map<Element, Map<AnnotationName, boolean>>();
    const note: Supposition = (element, name, isWritten) => {
      if (isTried(name, isWritten) && !isBuiltIn(element) && !isTypeScript(element.module))
        asked.set(element, (asked.get(element) ?? new Map<AnnotationName, boolean>()).set(name, isWritten));
      return isWritten;
    };
    // A lineage that is taken over has read these already. Its fields are suspects only if the question looks at them.
    const noteLineage = ({ ancestors }: Lineage): void =>
      ancestors.forEach((type) => {
        const constructor = constructorOf(type);
        for (const name of READ_BY_LINEAGES) note(type, name, hasAnnotation(type, name));
        if (constructor) note(constructor, "CovariantConstructor", hasAnnotation(constructor, "CovariantConstructor"));
      });
    const inference = new Inference(this.#hierarchy.forTrial(undefined, noteLineage));
    supposing(note, () => question(inference));
    return [...asked]
      .flatMap(([element, names]) => [...names].map(([name, isWritten]) => ({ element, name, isWritten })))
      .filter(
        ({ element, name, isWritten }) => isWritten || applicableAnnotations(element).some((row) => row.name === name),
      )
      .reverse();
  }
}
