import type { Idebug } from "./collect.js";

export type IdebugState = "matching" | "stale" | "unverified";

export interface IdebugStatus extends Idebug {
  readonly state: IdebugState;
  /** How many errors it downgrades. */
  readonly matches: number;
  /** It is stale, on a proof that is good enough to delete it. */
  readonly removable: boolean;
  /** Why a stale one is not deleted, where its element gives the reason. */
  readonly keptBecause?: string | undefined;
}
