import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { NPM_ENV as env } from "./environment.js";

const VERSION = "4.100.3";

/** Installs VS Code for the browser outside the checkout, once, and returns its script. It needs a C++ compiler. */
export function codeServer(): string {
  const home = process.env.CODE_SERVER_HOME ?? join(tmpdir(), `n4lint-code-server-${VERSION}`);
  const server = join(home, "node_modules/code-server");
  if (!existsSync(join(home, "installed"))) {
    const npm = (cwd: string, ...args: string[]): void => void execFileSync("npm", args, { cwd, env, stdio: "pipe" });
    const headers = `--nodedir=${dirname(dirname(process.execPath))}`;
    mkdirSync(home, { recursive: true });
    writeFileSync(join(home, "package.json"), "{}");
    npm(home, "install", "--ignore-scripts", `code-server@${VERSION}`);
    for (const part of ["lib/vscode", "lib/vscode/extensions"])
      npm(join(server, part), "install", "--omit=dev", "--ignore-scripts");
    npm(join(server, "lib/vscode"), "rebuild", "@vscode/spdlog", "native-watchdog", headers);
    npm(home, "rebuild", "argon2", headers);
    writeFileSync(join(home, "installed"), "");
  }
  return join(server, "out/node/entry.js");
}
