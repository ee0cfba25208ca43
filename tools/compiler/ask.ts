import { spawn } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { Transform } from "node:stream";
import { setTimeout as delay } from "node:timers/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createMessageConnection } from "vscode-jsonrpc/node";
import type { Diagnostic, LogMessageParams, Position, PublishDiagnosticsParams } from "vscode-languageserver";
import {
  isWorkspace,
  packagesOf,
  WORKSPACE_MANIFEST,
  writeProject,
  writeWorkspace,
  type Answer,
  type Case,
} from "./recorded/cases.js";
import { installRuntime, linkMembers } from "./install.js";
import { n4jsc } from "./run.js";

const BATCH = 250;
const BATCH_LIMIT_MS = 300_000;
/** The last notifications can trail the message that the build is done. */
const SETTLE_MS = 1500;
const SEVERITIES = ["error", "error", "warning", "info", "info"];

export class CompilerCrash extends Error {}

/** Replaces each case's answers with what the reference compiler says now. */
export async function askCompiler(cases: readonly Case[]): Promise<Case[]> {
  const answered: Case[] = [];
  for (let at = 0; at < cases.length; at += BATCH) answered.push(...(await askBatch(cases.slice(at, at + BATCH))));
  return answered;
}

/** What the compiler says of a workspace on disk. Files are relative to it. */
export async function askAboutFolder(root: string): Promise<Answer[]> {
  return [...(await build(root))].flatMap(([path, found]) => found.map((one) => toAnswer(relative(root, path), one)));
}

async function askBatch(cases: readonly Case[]): Promise<Case[]> {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "n4lint-compiler-")));
  try {
    writeFileSync(join(root, "package.json"), WORKSPACE_MANIFEST);
    installRuntime(root);
    const folderOf = (index: number): string =>
      isWorkspace(cases[index]!) ? root : join(root, "packages", `p${index}`);
    cases.forEach((one, index) => {
      if (isWorkspace(one)) writeWorkspace(root, one);
      else writeProject(folderOf(index), `p${index}`, one);
      // Cases share the workspace, so a package name that two of them use fails here.
      linkMembers(root, isWorkspace(one) ? packagesOf(one, "packages") : [`p${index}`]);
    });
    const published = await build(root);
    return cases.map((one, index) => ({
      ...one,
      expected: Object.keys(one.files).flatMap((file) =>
        (published.get(join(folderOf(index), file)) ?? []).map((found) => toAnswer(file, found)),
      ),
    }));
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

/** Only the compiler's language server reports issue codes and whole ranges. */
async function build(root: string): Promise<Map<string, Diagnostic[]>> {
  const [java, ...args] = n4jsc(["lsp", "--stdio"], ["-Xmx6g"]);
  const server = spawn(java, args, {
    cwd: root,
    stdio: ["pipe", "pipe", "ignore"],
    timeout: BATCH_LIMIT_MS,
  });
  const connection = createMessageConnection(server.stdout.pipe(withoutBanner()), server.stdin);
  const published = new Map<string, Diagnostic[]>();
  const built = new Promise<void>((resolve, reject) => {
    server.on("error", reject).on("exit", () => reject(new Error("The compiler stopped before its build ended.")));
    connection.onNotification("window/logMessage", ({ message }: LogMessageParams) => {
      if (/build done/i.test(message)) resolve();
      if (/build ABORTED/.test(message))
        reject(new CompilerCrash(`The compiler crashed on one of the cases: ${message.slice(0, 500)}`));
    });
  });
  connection.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }: PublishDiagnosticsParams) => {
    published.set(fileURLToPath(uri), diagnostics);
  });
  connection.onRequest(() => null);
  connection.listen();
  try {
    const parameters = { processId: process.pid, rootUri: pathToFileURL(root).href, capabilities: {} };
    await Promise.all([
      built,
      connection.sendRequest("initialize", parameters).then(() => connection.sendNotification("initialized", {})),
    ]);
    await delay(SETTLE_MS);
    return published;
  } finally {
    connection.dispose();
    server.kill();
  }
}

/** The compiler prints a greeting before its first message. */
function withoutBanner(): Transform {
  let started = false;
  return new Transform({
    transform(chunk: Buffer, _, done): void {
      const start = started ? 0 : chunk.indexOf("Content-Length");
      started = start >= 0;
      done(null, started ? chunk.subarray(start) : undefined);
    },
  });
}

function toAnswer(file: string, { code, severity = 1, message, range }: Diagnostic): Answer {
  const position = ({ line, character }: Position): Answer["range"]["start"] => ({
    line: line + 1,
    column: character + 1,
  });
  return {
    file,
    code: String(code).endsWith("Diagnostic.Syntax") ? "SYNTAX" : String(code).replace(/^.*\./, ""),
    severity: SEVERITIES[severity]!,
    message: typeof message === "string" ? message : message.value,
    range: { start: position(range.start), end: position(range.end) },
  };
}
