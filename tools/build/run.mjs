// Builds through nx, which skips the work if nothing has changed, and prints only a failure. npm also runs this after
// installing from a git URL, where a global install has left out the tools that the build needs.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import process from "node:process";

function quietly(command) {
  const env = { ...process.env, npm_config_global: "false", npm_config_prefix: process.cwd() };
  const { status, stdout, stderr } = spawnSync(command, { shell: true, env, encoding: "utf8" });
  if (status === 0) return;
  process.stderr.write(stdout + stderr);
  process.exit(1);
}

if (!existsSync("node_modules/nx") || !existsSync("node_modules/@n4lint/api"))
  quietly("npm install --include=dev --install-links=false --ignore-scripts --no-audit --no-fund");
quietly("nx run n4lint:build --output-style static");
