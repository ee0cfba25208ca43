import { InstallationError } from "./problem.js";

/**
 * Loads a dependency that few runs need, without making its callers asynchronous. Even `node:module` costs start-up
 * time. `from` is the module whose package depends on it.
 */
export function requireLate<Exports>(name: string, from = import.meta.url): Exports {
  try {
    return process.getBuiltinModule("node:module").createRequire(from)(name) as Exports;
  } catch (error) {
    const cause = (error as Error).message.split("\n", 1)[0];
    throw new InstallationError(`cannot load ${name} on Node ${process.version} (${cause}); install n4lint again`);
  }
}
