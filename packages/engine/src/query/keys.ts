import { isObject } from "@n4lint/workspace/internal";
import { UsageError } from "../errors.js";
import { describeUnknown } from "../settings/settings.js";

/** A misspelt key would else be passed over, and a filter then pass every element. */
export function demandKeys<Given extends object>(what: string, given: Given, known: Record<keyof Given, true>): void {
  if (!isObject(given)) throw new UsageError(`the ${what} must be an object`);
  const unknown = Object.keys(given).find((key) => !Object.hasOwn(known, key));
  if (unknown !== undefined) throw new UsageError(describeUnknown(`key in the ${what}`, unknown, Object.keys(known)));
}
