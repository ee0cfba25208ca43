import type { Family } from "../family.js";
import { idebug } from "../idebug/apply.js";
import { binders } from "./binders.js";
import { constructors } from "./constructors.js";
import { enums } from "./enums.js";
import { external } from "./external.js";
import { final } from "./final.js";
import { injection } from "./injection.js";
import { injectors } from "./injectors.js";
import { internal } from "./internal.js";
import { observable } from "./observable.js";
import { override } from "./override.js";
import { placement } from "./placement.js";
import { polyfills } from "./polyfills.js";
import { promisify } from "./promisify.js";
import { requirements } from "./requirements.js";
import { staticPolyfills } from "./static-polyfills.js";
import { tests } from "./tests.js";
import { thisType } from "./this-type.js";

export const FAMILIES: readonly Family[] = [
  placement,
  requirements,
  idebug,
  override,
  final,
  constructors,
  internal,
  thisType,
  promisify,
  enums,
  observable,
  external,
  polyfills,
  staticPolyfills,
  tests,
  injection,
  binders,
  injectors,
];
