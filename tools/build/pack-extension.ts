// Packs the built VS Code extension into the .vsix that the argument names.
import { execFileSync } from "node:child_process";
import { resolve } from "node:path";

/** It has some 300 dependencies, which would slow every `npm ci`. */
const VSCE = "@vscode/vsce@3.9.2";

const target = resolve(process.argv[2] ?? "n4lint.vsix");
const vsce = ["vsce", "package", "--no-dependencies", "--allow-missing-repository", "--out", target];
execFileSync("npm", ["exec", "--yes", "--ignore-scripts", `--package=${VSCE}`, "--", ...vsce], {
  cwd: "packages/vscode/dist",
  stdio: ["ignore", "ignore", "inherit"],
  shell: process.platform === "win32",
});
console.log(`Wrote ${target}`);
