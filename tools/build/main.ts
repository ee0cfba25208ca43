// Compiles the packages, and assembles the root package's dist/ from them: each library, and the bundles of the CLI.
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { build, type Plugin } from "esbuild";
import { compilePackages } from "./compile.js";

const LIBRARIES = [
  "lexer",
  "parser",
  "spec",
  "diagnostics",
  "model",
  "inference",
  "rules",
  "workspace",
  "dts",
  "engine",
  "api",
  "lsp",
];
/** Plain checks never need these, so they stay out of the bundle and load from node_modules on demand. */
const LAZY_DEPENDENCIES = ["diff", "write-file-atomic"];

/** Copies a package's output with its `@n4lint/…` imports made relative, so that dist/ needs no workspace. */
function copyLibrary(name: string): void {
  const source = join("packages", name, "dist");
  for (const entry of readdirSync(source, { recursive: true, encoding: "utf8" })) {
    if (!/\.(?:js|d\.ts)$/.test(entry)) continue;
    const target = posix.join("dist", name, entry.replaceAll("\\", "/"));
    const text = readFileSync(join(source, entry), "utf8").replace(
      /"@n4lint\/(\w+)(?:\/(\w+))?"/g,
      (_, library: string, subpath: string = "index") =>
        JSON.stringify(posix.relative(posix.dirname(target), `dist/${library}/${subpath}.js`)),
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

/** What bin.js imports on demand, and the bundle of each. */
const CHUNKS: Record<string, string> = { "./plain-check.js": "./plain-check.cjs", "./index.js": "./commands.cjs" };

/** Puts the given code in the place of each named module. */
function standIns(modules: Record<string, string>): Plugin {
  return {
    name: "stand-ins",
    setup(bundler): void {
      bundler.onResolve({ filter: /./ }, ({ path }) =>
        Object.hasOwn(modules, path) ? { path, namespace: "stand-in" } : undefined,
      );
      bundler.onLoad({ filter: /./, namespace: "stand-in" }, ({ path }) => ({ contents: modules[path] }));
    },
  };
}

const lspBeside: Plugin = {
  name: "lsp-beside",
  setup(bundler): void {
    bundler.onResolve({ filter: /^@n4lint\/lsp$/ }, () => ({ path: "./lsp/index.js", external: true }));
  },
};

/** CommonJS, since Node starts it sooner than an ES module. */
async function bundle(entry: string, outfile: string, plugins: Plugin[]): Promise<void> {
  const { outputFiles } = await build({
    entryPoints: [join("packages", entry)],
    bundle: true,
    platform: "node",
    target: "node20",
    format: "cjs",
    external: [...LAZY_DEPENDENCIES, ...Object.values(CHUNKS)],
    define: { "import.meta.url": "__filename" },
    plugins,
    minify: true,
    logLevel: "warning",
    write: false,
  });
  // esbuild escapes all but regular expressions, and one wide character makes V8 store and scan the whole text wide.
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const text = outputFiles[0]!.text.replace('"@n4lint/dts"', '"./dts.cjs"');
  writeFileSync(join("dist", outfile), text.replace(/[\x80-\uffff]/g, escape));
}

compilePackages([...LIBRARIES, "cli"]);
rmSync("dist", { recursive: true, force: true });
LIBRARIES.forEach(copyLibrary);
for (const [entry, chunk] of Object.entries(CHUNKS))
  await bundle(`cli/dist/${entry}`, chunk, [lspBeside, standIns(LATE_BUILT_INS)]);
// Going through `require` keeps an `import()` from starting Node's slower loader of ES modules.
const required = Object.entries(CHUNKS).map(
  ([entry, chunk]) => [entry, `module.exports = require("${chunk}");`] as const,
);
await bundle("dts/dist/index.js", "dts.cjs", []);
await bundle("cli/dist/bin.js", "n4lint.cjs", [standIns(Object.fromEntries(required))]);
chmodSync("dist/n4lint.cjs", 0o755);
