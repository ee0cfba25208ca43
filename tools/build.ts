// Assembles the root package's dist/ from the built packages: each library, and the CLI as one bundle.
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { build, type Plugin } from "esbuild";

const LIBRARIES = ["lexer", "parser", "spec", "diagnostics", "model", "rules", "workspace", "api", "lsp"];
/** Plain checks never need these, so they stay out of the bundle and load from node_modules on demand. */
const LAZY_DEPENDENCIES = ["diff", "write-file-atomic"];

/** Copies a package's output with its `@n4lint/…` imports made relative, so that dist/ needs no workspace. */
function copyLibrary(name: string): void {
  const source = join("packages", name, "dist");
  for (const entry of readdirSync(source, { recursive: true, encoding: "utf8" })) {
    if (!/\.(?:js|d\.ts)$/.test(entry)) continue;
    const target = posix.join("dist", name, entry.replaceAll("\\", "/"));
    const text = readFileSync(join(source, entry), "utf8").replace(/"@n4lint\/(\w+)"/g, (_, library: string) =>
      JSON.stringify(posix.relative(posix.dirname(target), `dist/${library}/index.js`)),
    );
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, text);
  }
}

/** commander requires both at once, which loads streams and sockets; it spawns only for a feature that we do not use. */
const LATE_BUILT_INS: Record<string, string> = {
  "node:process": "module.exports = process;",
  "node:child_process":
    'module.exports = { get spawn() { return process.getBuiltinModule("node:child_process").spawn; } };',
};

const quickStart: Plugin = {
  name: "quick-start",
  setup(bundler): void {
    bundler.onResolve({ filter: /^@n4lint\/lsp$/ }, () => ({ path: "./lsp/index.js", external: true }));
    bundler.onResolve({ filter: /^node:(child_)?process$/ }, ({ path }) => ({ path, namespace: "late" }));
    bundler.onLoad({ filter: /./, namespace: "late" }, ({ path }) => ({ contents: LATE_BUILT_INS[path] }));
  },
};

rmSync("dist", { recursive: true, force: true });
LIBRARIES.forEach(copyLibrary);

// CommonJS, since Node starts it sooner than an ES module.
await build({
  entryPoints: ["packages/cli/dist/bin.js"],
  outfile: "dist/n4lint.cjs",
  bundle: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  external: LAZY_DEPENDENCIES,
  define: { "import.meta.url": "__filename" },
  plugins: [quickStart],
  minify: true,
  logLevel: "warning",
});
chmodSync("dist/n4lint.cjs", 0o755);
