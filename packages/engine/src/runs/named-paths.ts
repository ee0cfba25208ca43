import { expandGlob, FileProblem, isGlob, resolvePath, sourceKindOf } from "@n4lint/workspace/internal";
import { UNNAMED, type Program } from "../program/program.js";

/** The absolute paths that the user's words stand for. What a glob finds is sifted as with `forceExclude`. */
export function resolveNamed(program: Program, cwd: string, named: readonly string[], forceExclude = false): string[] {
  const { workspace } = program;
  const overlaid = new Set(program.sources.overlaidPaths());

  function isExcluded(path: string): boolean {
    const isFolder = workspace.kindOf(path) === "folder";
    if (!isFolder && !sourceKindOf(path)) return true;
    try {
      return program.settingsFor(path).ignoredFiles?.test(path, isFolder) ?? false;
    } catch (error) {
      // The check reports the broken package.json.
      if (error instanceof FileProblem) return false;
      throw error;
    }
  }

  return (named.length > 0 ? named : ["."]).flatMap((written) => {
    if (written === UNNAMED) return written;
    const path = resolvePath(cwd, written);
    // A file may have `*` or braces in its name.
    if (isGlob(written) && !overlaid.has(path) && !workspace.exists(path)) {
      const glob = written.replaceAll("\\", "/");
      const [, fixed = "", rest = glob] = /^([^*?{]*\/)(.*)$/s.exec(glob) ?? [];
      const found = expandGlob(workspace, resolvePath(cwd, fixed), rest);
      return found.filter((one) => !isExcluded(one));
    }
    return forceExclude && isExcluded(path) ? [] : path;
  });
}
