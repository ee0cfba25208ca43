import { spend } from "../effort.js";
import type { Module } from "../elements.js";
import { addToGroup } from "../groups.js";
import { resolveModule, type Gap } from "./modules.js";
import { assignedNamespace } from "./typescript.js";

/** The modules that one module passes on with `export * from`. */
interface Stars {
  /** Why some are unknown. */
  readonly gap: Gap | undefined;
  /** In the order of the text. */
  thatMayExport(name: string): Module[];
}

/** It is made once for all importers, since an index may pass on thousands of modules. */
export function starsOf(module: Module, withTypeScript: boolean): Stars {
  const { project } = module.place;
  const remembered = (key: object, reach: boolean): Stars => project.remember(key, () => listStars(module, reach));
  const inN4js = remembered(module, false);
  return withTypeScript && inN4js.gap ? remembered(inN4js, true) : inN4js;
}

function listStars(module: Module, withTypeScript: boolean): Stars {
  const targetsOf = ({ reexports, place }: Module): (Module | Gap)[] =>
    reexports.map((specifier) => resolveModule(specifier, place.project, withTypeScript));
  const targets = targetsOf(module);
  const byName = new Map<string, number[]>();
  /** Those whose names are not listed, and which are therefore searched for each. */
  const open: number[] = [];
  // Each link of a long chain of single indexes would list all that lies below it.
  const listsIndexes = targets.filter((one) => typeof one !== "string" && one.reexports.length > 0).length > 1;
  const seen = new Set([module]);
  const namesBelow = (target: Module): Set<string> | undefined => {
    const [below, names] = [[target], new Set<string>()];
    for (const one of below) {
      if (assignedNamespace(one) || (one.reexports.length > 0 && (!listsIndexes || seen.has(one)))) return undefined;
      seen.add(one);
      for (const name of one.exports.keys()) names.add(name);
      for (const next of targetsOf(one)) {
        if (typeof next === "string") return undefined;
        below.push(next);
      }
    }
    return names;
  };
  let gap: Gap | undefined;
  targets.forEach((target, index) => {
    if (typeof target === "string") return void (gap = target);
    const names = namesBelow(target);
    if (!names) open.push(index);
    for (const name of names ?? []) addToGroup(byName, name, index);
  });
  const thatMayExport = (name: string): Module[] => {
    const indexes = [...(byName.get(name) ?? []), ...open];
    spend("lookUp", indexes.length);
    return indexes.sort((a, b) => a - b).map((index) => targets[index] as Module);
  };
  return { gap, thatMayExport };
}
