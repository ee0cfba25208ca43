import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

/** Inside the checkout, so that third-party imports resolve. */
const SCRATCH = "node_modules/.cache";

/**
 * Bundles each test file with the sources that it imports, and returns the scripts. One pass takes a second, where a
 * TypeScript loader would take as long in every process.
 */
export async function compileTests(files: readonly string[]): Promise<string[]> {
  mkdirSync(SCRATCH, { recursive: true });
  const outdir = mkdtempSync(join(SCRATCH, "tests-"));
  process.on("exit", () => rmSync(outdir, { recursive: true, force: true }));
  await build({
    entryPoints: files.map((file, index) => ({ in: file, out: String(index) })),
    outdir,
    outExtension: { ".js": ".mjs" },
    bundle: true,
    platform: "node",
    target: "node20",
    format: "esm",
    conditions: ["n4lint-source"],
    banner: { js: 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);' },
    sourcemap: true,
    sourcesContent: false,
    plugins: [
      {
        name: "third-party",
        setup: (bundler) =>
          bundler.onResolve({ filter: /^[^.]/ }, ({ kind, path }) =>
            kind === "entry-point" || path.startsWith("@n4lint/") ? undefined : { external: true },
          ),
      },
    ],
  });
  return files.map((_, index) => join(outdir, `${index}.mjs`));
}
