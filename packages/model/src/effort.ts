/**
 * Some checks cost the product of two counts, such as of classes and of the members that each takes from an interface.
 * So every such loop counts its steps here. The count is global because the deepest
 * helpers have no context, and that is safe because checking is synchronous.
 */
let stepsLeft = Infinity;

/** In steps, weighted by measured time and memory so that each kind of work reaches a limit about as soon. */
const COSTS = {
  /** Passing over an item of a list. */
  item: 1,
  /** A character of a message, which is copied on its way out. */
  character: 6,
  /** Resolving, comparing or printing a type or name. */
  lookUp: 45,
  /** Taking a member over from an interface. */
  member: 150,
  /** Linking a class or interface to its supertypes. */
  lineage: 1500,
  finding: 2000,
} as const;

class Exhausted extends Error {}

export function spend(what: keyof typeof COSTS, count = 1): void {
  stepsLeft -= COSTS[what] * count;
  if (stepsLeft < 0) throw new Exhausted();
}

/** Steps that several pieces of work draw on. */
export interface Allowance {
  left: number;
}

/**
 * Returns nothing when `work` takes more steps. They also count towards the `allowance`, or without one towards a limit
 * around this one. The number of steps does not depend on the machine.
 */
export function withinSteps<T>(steps: number, work: () => T, allowance?: Allowance): T | undefined {
  const [outer, granted] = [stepsLeft, Math.min(steps, allowance?.left ?? steps)];
  stepsLeft = granted;
  try {
    return work();
  } catch (error) {
    if (error instanceof Exhausted) return undefined;
    throw error;
  } finally {
    if (allowance) allowance.left -= granted - stepsLeft;
    stepsLeft = allowance || outer === Infinity ? outer : outer - (granted - stepsLeft);
  }
}
