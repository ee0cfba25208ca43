import { BUILT_IN_JSON } from "./generated/built-ins.js";
import type { BuiltInType } from "./vocabulary.js";

export const BUILT_IN_NAMES: readonly string[] = /* @__PURE__ */ Object.keys(BUILT_IN_JSON);

export function findBuiltInType(name: string): BuiltInType | undefined {
  return Object.hasOwn(BUILT_IN_JSON, name) ? (JSON.parse(BUILT_IN_JSON[name]!) as BuiltInType) : undefined;
}

function listBuiltInTypes(): BuiltInType[] {
  return Object.keys(BUILT_IN_JSON).map((name) => findBuiltInType(name)!);
}

export const BUILT_IN_TYPES: readonly BuiltInType[] = /* @__PURE__ */ listBuiltInTypes();
