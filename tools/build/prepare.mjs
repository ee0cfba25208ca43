// npm runs this after installing, also from a git URL. A global install leaves out the tools that the build needs.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

if (!existsSync("node_modules/nx") || !existsSync("node_modules/@n4lint/api")) {
  execSync(
    "npm install --global=false --prefix . --include=dev --install-links=false --ignore-scripts --no-audit --no-fund",
    { stdio: ["ignore", 2, 2] },
  );
}
// Output goes to stderr, so that `npm pack --json` stays JSON.
execSync("npm run --global=false --prefix . build", { stdio: ["ignore", 2, 2] });
