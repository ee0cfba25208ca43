/**
 * Loads a dependency that few runs need, without making its callers asynchronous. Even `node:module` costs start-up
 * time.
 */
export function requireLate<Exports>(name: "cross-spawn" | "iconv-lite" | "yaml"): Exports {
  return process.getBuiltinModule("node:module").createRequire(import.meta.url)(name) as Exports;
}
