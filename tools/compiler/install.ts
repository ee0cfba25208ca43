import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

const COMPILER_VERSION = "0.37.9";

const HOME = join(tmpdir(), `n4js-cli-${COMPILER_VERSION}`);
const JAR = join(HOME, "node_modules/n4js-cli/bin/n4jsc.jar");

/** The path of the reference compiler's jar, which is installed from npm on first use. Running it needs Java 17. */
export function compilerJar(): string {
  if (!existsSync(JAR)) {
    mkdirSync(HOME, { recursive: true });
    writeFileSync(join(HOME, "package.json"), "{}");
    // The package's install script would download a JRE.
    const command = ["install", "--ignore-scripts", "--prefix", HOME, `n4js-cli@${COMPILER_VERSION}`];
    execFileSync("npm", command, { cwd: HOME, stdio: ["ignore", 2, 2] });
  }
  return JAR;
}

/** Puts the runtime that every compiled project depends on into `folder/node_modules`. */
export function installRuntime(folder: string): void {
  compilerJar();
  for (const name of ["n4js-runtime", "n4js-runtime-es2015", "n4js-runtime-esnext"]) {
    cpSync(join(HOME, "node_modules", name), join(folder, "node_modules", name), { recursive: true });
  }
}

/** Puts the compiler's own launcher into `folder/node_modules/.bin`, as an install does. */
export function installCompiler(folder: string): void {
  mkdirSync(join(folder, "node_modules/.bin"), { recursive: true });
  symlinkSync(join(dirname(compilerJar()), "n4jsc.js"), join(folder, "node_modules/.bin/n4jsc"));
}

/** Links a workspace's members into its node_modules, as an install does. */
export function linkMembers(root: string, names: readonly string[]): void {
  for (const name of names) {
    mkdirSync(dirname(join(root, "node_modules", name)), { recursive: true });
    symlinkSync(join(root, "packages", name), join(root, "node_modules", name));
  }
}
