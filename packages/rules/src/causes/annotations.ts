interface Causing {
  /** Completes "@Name on class A …". */
  readonly effect: string;
  /**
   * What the search tries: taking a `written` one away, or adding a `missing` one. Adding @Internal, say, only hides an
   * error.
   */
  readonly searched: readonly ("written" | "missing")[];
}

/** The annotations that can be the cause of an error. */
export const CAUSING_ANNOTATIONS = {
  StringBased: {
    effect: "makes its literals plain strings, with a string's members in place of an enum's",
    searched: ["written", "missing"],
  },
  NumberBased: {
    effect: "makes its literals plain numbers, with a number's members in place of an enum's",
    searched: ["written", "missing"],
  },
  This: { effect: "sets the type of its `this`, and so what it may be called on", searched: ["written"] },
  Final: { effect: "fixes it, so that it cannot be assigned or extended", searched: ["written", "missing"] },
  Internal: {
    effect: "makes it less visible than a plain `public` or `protected`, and no part of a structural type",
    searched: ["written"],
  },
  EcmaScript: { effect: "makes it plain JavaScript, which does not extend N4Object", searched: ["written"] },
  CovariantConstructor: {
    effect: "binds the constructors of all subclasses to its own",
    searched: ["written", "missing"],
  },
  ProvidesInitializer: {
    effect: "says that it has an initial value, so that it may be left out",
    searched: ["missing"],
  },
  Promisifiable: { effect: "lets `await` and @Promisify pass the callback", searched: [] },
} satisfies Record<string, Causing>;

export type CausingName = keyof typeof CAUSING_ANNOTATIONS;

export function isSearched(name: string, isWritten: boolean): name is CausingName {
  const all: Readonly<Record<string, Causing | undefined>> = CAUSING_ANNOTATIONS;
  return all[name]?.searched.includes(isWritten ? "written" : "missing") ?? false;
}
