// Packs the VS Code extension, with the server and a page for each rule, into the .vsix that the argument names.
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { explain } from "@n4lint/api";
import { listCodes } from "@n4lint/rules";
import { bundle } from "../build/bundle.js";
import { writeFiles } from "../conformance/cases.js";
import { folder } from "../testing/sandbox.js";

/** It has some 300 dependencies, which would slow every `npm ci`. */
const VSCE = "@vscode/vsce@3.9.2";
/** The server requires these by name when it first needs them. */
const LOADED_LATE = ["@n4lint/dts", "iconv-lite", "yaml"];

const target = resolve(process.argv[2] ?? "n4lint.vsix");
const manifest = JSON.parse(readFileSync("packages/vscode/package.json", "utf8")) as { version: string };
const options = {
  conditions: ["n4lint-source"],
  external: ["vscode"],
  define: { VERSION: JSON.stringify(manifest.version) },
};
const stage = folder({
  "package.json": JSON.stringify({ ...manifest, main: "./extension.cjs", type: undefined, devDependencies: undefined }),
  ".vscodeignore": "",
  "extension.cjs": await bundle("packages/vscode/src/extension.ts", options),
  "server/server.cjs": await bundle("packages/vscode/src/server.ts", options),
  ...Object.fromEntries(listCodes().map((code) => [`rules/${code}.md`, `${explain(code)}\n`])),
});
for (const name of LOADED_LATE) writeFiles(stage, { [`server/node_modules/${name}.js`]: await bundle(name, options) });
cpSync("packages/vscode/README.md", join(stage, "README.md"));
cpSync("LICENSE", join(stage, "LICENSE"));

const vsce = ["vsce", "package", "--no-dependencies", "--allow-missing-repository", "--out", target];
execFileSync("npm", ["exec", "--yes", "--ignore-scripts", `--package=${VSCE}`, "--", ...vsce], {
  cwd: stage,
  stdio: ["ignore", "ignore", "inherit"],
  shell: process.platform === "win32",
});
console.log(`Wrote ${target}`);
