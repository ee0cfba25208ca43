import type { ChildProcess } from "node:child_process";
import { existsSync } from "node:fs";
import type crossSpawn from "cross-spawn";
import { childPath, foldersUpFrom } from "./paths.js";
import { requireLate } from "./require-late.js";
import { puttingOffSignals } from "./signals.js";

const MISSING = "there is no n4jsc in node_modules/.bin or on the PATH; install it with `npm install -D n4js-cli`";

/** The compiler's exit codes for a build that it has finished, without errors and with some. */
const FINISHED = [0, 4];

/**
 * Runs `n4jsc compile .` in a folder, and gives what it prints. It takes the project's own compiler, or else the one on
 * the PATH. Rejects with what to do if the build does not come to its end.
 */
export function runCompiler(folder: string, onProgress?: (percent: number) => void): Promise<Uint8Array> {
  const own = [...foldersUpFrom(folder)].map((one) => childPath(one, "node_modules/.bin/n4jsc")).find(existsSync);
  // The launcher passes no signal on to Java, so the two get a process group that can be signalled as one.
  const detached = process.platform !== "win32";
  let child: ChildProcess;
  const build = (): Promise<Uint8Array> =>
    new Promise((resolve, reject) => {
      const [output, complaints]: [Buffer[], Buffer[]] = [[], []];
      const spawn = requireLate<typeof crossSpawn>("cross-spawn");
      child = spawn(own ?? "n4jsc", ["compile", "."], { cwd: folder, detached, stdio: ["ignore", "pipe", "pipe"] });
      child.stderr!.on("data", (chunk: Buffer) => complaints.push(chunk));
      child.stdout!.on("data", (chunk: Buffer) => {
        output.push(chunk);
        const percent = chunk
          .toString()
          .match(/\d+(?=% +\d+ERR)/g)
          ?.at(-1);
        if (percent) onProgress?.(Number(percent));
      });
      child.on("error", ({ code, message }: NodeJS.ErrnoException) =>
        reject(new Error(code === "ENOENT" ? MISSING : `n4jsc could not be started: ${message}`)),
      );
      child.on("close", (status, signal) => {
        if (FINISHED.includes(status!) && output.length > 0) resolve(Buffer.concat(output));
        else reject(new Error(describeFailure(signal ?? `exit code ${status}`, [...output, ...complaints].join(""))));
      });
    });
  return puttingOffSignals(build, (signal) => {
    try {
      process.kill(detached ? -child.pid! : child.pid!, signal);
    } catch {
      // The build has just ended by itself.
    }
  });
}

function describeFailure(ending: string, printed: string): string {
  // Of a stack trace, the message says most.
  const lines = printed.split(/[\r\n]+/).filter((line) => /^\S/.test(line) && !/^(?:Node\.js v|[{}])/.test(line));
  const lastWords = lines.length > 0 ? ` ("${lines.at(-1)}")` : "";
  return `n4jsc broke off with ${ending}${lastWords}; check that Java 17 is installed, and run \`n4jsc compile .\` to see more`;
}
