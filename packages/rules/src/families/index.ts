import { binders } from "./binders.js";
import { constraints } from "./constraints.js";
import { constructors } from "./constructors/check.js";
import { defaultImplementations } from "./default-implementations.js";
import { enums } from "./enums.js";
import { external } from "./external.js";
import { final } from "./final.js";
import { globals } from "./globals.js";
import { idebug } from "./idebug.js";
import { injection } from "./injection.js";
import { injectors } from "./injectors.js";
import { internal } from "./internal.js";
import { missingPolyfills } from "./missing-polyfills.js";
import { observable } from "./observable.js";
import { override } from "./override/check.js";
import { placement } from "./placement/check.js";
import { polyfills } from "./polyfills.js";
import { promisify } from "./promisify.js";
import { runTime } from "./run-time/check.js";
import { staticPolyfills } from "./static-polyfills.js";
import { tests } from "./tests.js";
import { thisType } from "./this-type.js";
import { typeArguments } from "./type-arguments.js";
import { uses } from "./uses/check.js";

/** In the order in which they are checked and documented. */
export const FAMILIES = [
  placement,
  override,
  constraints,
  final,
  constructors,
  thisType,
  typeArguments,
  promisify,
  enums,
  observable,
  external,
  defaultImplementations,
  globals,
  polyfills,
  staticPolyfills,
  missingPolyfills,
  tests,
  injection,
  binders,
  injectors,
  uses,
  internal,
  idebug,
  runTime,
] as const;
