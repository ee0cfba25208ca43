import { asProblem, parentOf, type ProjectManifest } from "@n4lint/workspace/pure";
import { UsageError } from "../errors.js";
import type { Inputs } from "../program/inputs.js";
import { loadLog, type LoadedLog } from "./load.js";

export interface CompileOptions {
  /** Builds the projects with `n4jsc`, and takes its output as a log. That verifies every @IDEBUG. */
  readonly compile?: boolean | undefined;
  /** Hears how far a build has come. It starts with 0 and ends with 100, also if the build breaks off. */
  readonly onCompileProgress?: ((percent: number) => void) | undefined;
}

/** Builds the projects of the files, and gives the log of each build. */
export async function compileAround(
  inputs: Inputs,
  paths: readonly string[],
  nameOf: (path: string) => string,
  { onCompileProgress }: CompileOptions,
): Promise<LoadedLog[]> {
  const { host, sources, workspace } = inputs;
  if (!host.compile) throw new UsageError("this host cannot run the compiler");
  const projects = paths.map((path) => {
    if (sources.isOverlaid(path)) throw new UsageError(`${nameOf(path)}: the compiler reads only files that are saved`);
    const project = workspace.soundProjectAround(parentOf(path));
    if (!project)
      throw new UsageError(`${nameOf(path)}: the compiler needs a package.json with an n4js section above it`);
    // A file that is saved during the build is then refused by the writers, like any other that has changed.
    sources.get(path);
    return project;
  });
  const logs: LoadedLog[] = [];
  for (const folder of new Set([...new Set(projects)].map((project) => buildFolderOf(inputs, project)))) {
    const name = `the build of ${nameOf(folder) || "."}`;
    try {
      onCompileProgress?.(0);
      const content = await host.compile(folder, onCompileProgress);
      logs.push({ ...loadLog({ name, content }, folder, host, inputs.readingOf(paths[0]!).encoding), isCurrent: true });
    } catch (error) {
      throw error instanceof UsageError ? error : new UsageError(`${name}: ${asProblem(folder, error).reason}`);
    } finally {
      onCompileProgress?.(100);
    }
  }
  return logs;
}

/** The compiler finds a project's neighbours only if it is started above them. */
function buildFolderOf({ workspace, dependencies }: Inputs, project: ProjectManifest): string {
  const above = parentOf(project.folder);
  const needsNeighbour = [...dependencies.of(project).values()].some(
    (found) => typeof found !== "string" && parentOf(found.folder) === above,
  );
  return workspace.membersAround(project.folder)?.root ?? (needsNeighbour ? above : project.folder);
}
