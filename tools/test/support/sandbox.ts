import { spawnSync, type SpawnSyncOptions } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import type { Diagnostic } from "@n4lint/api";
import { writeFiles } from "../../compiler/recorded/cases.js";

export const CLI = resolve("dist/n4lint.cjs");

const root = realpathSync(mkdtempSync(join(tmpdir(), "n4lint-test-")));
process.on("exit", () => rmSync(root, { recursive: true, force: true }));

type Files = Record<string, string | Uint8Array>;

/** A new folder outside the checkout, which is deleted when the process ends. */
export function folder(files: Files = {}): string {
  const path = mkdtempSync(join(root, "case-"));
  writeFiles(path, files);
  return path;
}

export function manifest(n4js: object = {}, rest: object = {}): string {
  const section = { projectType: "library", output: "src-gen", sources: { source: ["src"], test: ["test"] }, ...n4js };
  return JSON.stringify({ name: "shop", n4js: section, ...rest });
}

export function project(files: Files): string {
  const path = folder({ "package.json": manifest(), ...files });
  for (const name of ["src", "test"]) mkdirSync(join(path, name), { recursive: true });
  return path;
}

export function read(cwd: string, file: string): string {
  return readFileSync(join(cwd, file), "utf8");
}

/** A new folder with a copy of the bundles that a plain check needs. It starts with no code cache. */
export function copyOfCli(files: Files = {}): string {
  return folder({ "n4lint.cjs": read("dist", "n4lint.cjs"), "commands.cjs": read("dist", "commands.cjs"), ...files });
}

/** Node flags that turn root, whom no permission stops, into nobody. Run a `copyOfCli`: the checkout may be closed to others. */
export const AS_NOBODY = ["--import", "data:text/javascript,if (process.getuid() === 0) process.setuid(65534)"];

export interface CliRun {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** Runs the built CLI. */
export function n4lint(cwd: string, args: readonly string[], options: SpawnSyncOptions = {}): CliRun {
  const env = { ...process.env, NO_COLOR: "", FORCE_COLOR: "", ...options.env };
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    cwd,
    maxBuffer: 2 ** 29,
    ...options,
    env,
  });
  return { status, stdout: String(stdout), stderr: String(stderr) };
}

/** Such as `src/a.n4js:1:2 error ANN_NOT_DEFINED`. */
export function brief({ file, range: { start }, severity, code }: Diagnostic): string {
  return `${file}:${start.line}:${start.column} ${severity} ${code}`;
}

export function diagnosticsOf(run: CliRun): Diagnostic[] {
  return (JSON.parse(run.stdout) as { diagnostics: Diagnostic[] }).diagnostics;
}

/** The result of `check --format json` in brief. */
export function findings(cwd: string, args: readonly string[] = [], options?: SpawnSyncOptions): string[] {
  return diagnosticsOf(n4lint(cwd, ["--format", "json", ...args], options)).map(brief);
}
