import { checkConstraints } from "../constraints/check.js";
import type { Context } from "../context.js";
import type { Family } from "../family.js";
import { idebug } from "../idebug/apply.js";
import { checkUses } from "../uses/check.js";
import { checkBinders, binders } from "./binders.js";
import { consequences } from "./consequences.js";
import { checkConstructors, constructors } from "./constructors.js";
import { checkEnums, enums } from "./enums.js";
import { checkExternals, external } from "./external.js";
import { checkFinals, final } from "./final.js";
import { globals } from "./globals.js";
import { checkInjection, injection } from "./injection.js";
import { checkInjectors, injectors } from "./injectors.js";
import { internal } from "./internal.js";
import { checkMissingPolyfills, missingPolyfills } from "./missing-polyfills.js";
import { checkObservables, observable } from "./observable.js";
import { checkOverrides, override } from "./override.js";
import { checkPlacement, placement } from "./placement.js";
import { checkPolyfills, polyfills } from "./polyfills.js";
import { checkPromisify, promisify } from "./promisify.js";
import { requirements } from "./requirements.js";
import { checkStaticPolyfills, staticPolyfills } from "./static-polyfills.js";
import { checkTests, tests } from "./tests.js";
import { checkTypesInAnnotations, typeArguments } from "./type-arguments.js";
import { uses } from "./uses.js";
import { checkThisTypes, thisType } from "./this-type.js";

export const FAMILIES: readonly Family[] = [
  placement,
  requirements,
  idebug,
  override,
  final,
  constructors,
  internal,
  thisType,
  typeArguments,
  promisify,
  enums,
  observable,
  external,
  globals,
  polyfills,
  staticPolyfills,
  missingPolyfills,
  tests,
  injection,
  binders,
  injectors,
  uses,
  consequences,
];

/** Apart from `FAMILIES`, so that a bundle which only checks can leave out the docs. */
const CHECKS: readonly ((context: Context) => void)[] = [
  checkPlacement,
  checkOverrides,
  checkConstraints,
  checkFinals,
  checkConstructors,
  checkThisTypes,
  checkTypesInAnnotations,
  checkPromisify,
  checkEnums,
  checkObservables,
  checkExternals,
  checkPolyfills,
  checkStaticPolyfills,
  checkMissingPolyfills,
  checkTests,
  checkInjection,
  checkBinders,
  checkInjectors,
  checkUses,
];

export function runChecks(context: Context): void {
  for (const check of CHECKS) check(context);
}
