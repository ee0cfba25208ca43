// Assembles the root package's dist/ from the built packages: each library, and the bundles of the CLI.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { bundle, bundled } from "./bundle.js";
import { NOTICES, noticesFor } from "./notices.js";
import { packages } from "./packages.mjs";

const LIBRARIES = packages.flatMap(({ name, isPrivate }) => (isPrivate || name === "cli" ? [] : name));
/** Plain checks never need these, so they stay out of the bundle and load from node_modules on demand. */
const LAZY_DEPENDENCIES = ["diff"];

/** Copies a package's output with its `@n4lint/…` imports made relative, so that dist/ needs no workspace. */
function copyLibrary(name: string): void {
  const source = join("packages", name, "dist");
  for (const entry of readdirSync(source, { recursive: true, encoding: "utf8" })) {
    if (!/\.(?:c?js|d\.c?ts)$/.test(entry)) continue;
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

rmSync("dist", { recursive: true, force: true });
LIBRARIES.forEach(copyLibrary);

const commands = await bundle("packages/cli/dist/bundled.js", {
  external: [...LAZY_DEPENDENCIES, "@n4lint/lsp"],
});
const beside = (code: string): string => code.replace(/"@n4lint\/(dts|lsp)"/g, '"./$1.cjs"');
writeFileSync("dist/commands.cjs", beside(commands));
writeFileSync("dist/dts.cjs", await bundle("packages/dts/dist/index.js"));
writeFileSync("dist/lsp.cjs", beside(await bundle("packages/lsp/dist/index.js", { external: LAZY_DEPENDENCIES })));
const BUILD = JSON.stringify(createHash("sha256").update(commands).digest("hex").slice(0, 12));
writeFileSync("dist/n4lint.cjs", await bundle("packages/cli/dist/launcher.js", { define: { BUILD } }), { mode: 0o755 });
writeFileSync(`dist/${NOTICES}`, noticesFor(bundled));
