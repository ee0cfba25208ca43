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

function listStars({ reexports, place }: Module, withTypeScript: boolean): Stars {
  const targets = reexports.map((specifier) => resolveModule(specifier, place.project, withTypeScript));
  const byName = new Map<string, number[]>();
  /** Those with `export *` or `export =`, whose names are not listed. */
  const open: number[] = [];
  let gap: Gap | undefined;
  targets.forEach((target, index) => {
    if (typeof target === "string") gap = target;
    else if (target.reexports.length > 0 || assignedNamespace(target)) open.push(index);
    else for (const name of target.exports.keys()) addToGroup(byName, name, index);
  });
  const thatMayExport = (name: string): Module[] => {
    const indexes = [...(byName.get(name) ?? []), ...open];
    spend("lookUp", indexes.length);
    return indexes.sort((a, b) => a - b).map((index) => targets[index] as Module);
  };
  return { gap, thatMayExport };
}
