// Times each command, each function of the API and each request of the language server, at two sizes.
import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import * as api from "@n4lint/api";
import { programs } from "../compiler/differential/edits/projects.js";
import { writeFiles } from "../compiler/recorded/cases.js";
import { LspClient } from "../test/support/lsp-client.js";
import { CLI, folder, manifest } from "../test/support/sandbox.js";
import { measure, median, node } from "./measure.js";
import { row, time } from "./table.js";

const LOG =
  "n4jsc version 0.37.9\nScanning workspace ...\nFull build done. (1 s)\nCompile results - Generated: 0, Deleted: 0, Errors: 0, Warnings: 0, Duration: 1 s\n";
const OPEN = "p0/src/open.n4js";

/** A workspace with copies of the test programs, without their @Override, and a chain of classes in the file that is open. */
function workspaceOf(copies: number): string {
  const simple = programs().filter(({ files }) => Object.keys(files).every((file) => file.startsWith("src/")));
  const root = folder({ "package.json": '{ "workspaces": ["p*"] }', "build.log": LOG });
  const dependencies = { "n4js-runtime": "*", "n4js-runtime-es2015": "*" };
  for (let index = 0; index < copies * simple.length; index++) {
    const files = Object.entries(simple[index % simple.length]!.files).map(
      ([file, text]) => [file, text.replaceAll("@Override ", "")] as const,
    );
    writeFiles(join(root, `p${index}`), {
      ...Object.fromEntries(files),
      "package.json": manifest({ sources: { source: ["src"] } }, { name: `p${index}`, dependencies }),
    });
  }
  const link = (_: unknown, n: number): string => `class C${n + 1} extends C${n} { run(): void {} m${n}(): void {} }`;
  const head =
    "class C0 { run(): void {} @Final id = 1; }\nclass Last extends C0 { @Override run(): void {} @Override  }";
  writeFiles(root, { [OPEN]: [head, ...Array.from({ length: copies * 40 }, link)].join("\n") });
  symlinkSync(resolve("node_modules"), join(root, "node_modules"));
  return root;
}

async function timed(work: () => unknown): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

const COMMANDS = [
  "check",
  "--format sarif",
  "--diff",
  "--diff --unsafe-fixes",
  "--diagnostics build.log",
  "find Final",
  "find Final --subclasses",
  "idebug list",
  "idebug add --bug 1 --diagnostics build.log --diff",
  "idebug prune --diagnostics build.log --diff",
];

async function timesIn(cwd: string): Promise<Map<string, number>> {
  const times = new Map<string, number>();
  const note = async (name: string, work: () => unknown): Promise<void> => void times.set(name, await timed(work));
  const text = readFileSync(join(cwd, OPEN), "utf8");
  writeFiles(cwd, { [OPEN]: text.replace("@Override  }", "}") });
  for (const command of COMMANDS)
    times.set(`n4lint ${command}`, measure(node(cwd, CLI, ...command.split(" "))).milliseconds);
  const copy = folder();
  cpSync(cwd, copy, { recursive: true });
  times.set("n4lint --fix", measure(node(copy, CLI, "--fix")).milliseconds);

  const sound = readFileSync(join(cwd, OPEN), "utf8");
  for (const name of ["checkText", "fixText", "elementsOf"] as const) await note(name, () => api[name](sound));
  await note("checkFiles", () => api.checkFiles(".", { cwd }));
  await note("fixFiles", () => api.fixFiles(".", { cwd, write: false }));
  const watcher = new api.IncrementalCheck(["."], { cwd });
  watcher.check([]);
  await note("IncrementalCheck.check", () => watcher.check([join(cwd, OPEN)]));
  const project = await api.openProject(".", { cwd, write: false });
  await note("elements()", () => project.elements());
  await note("elements({ file }) of each file", () => project.files.map((file) => project.elements({ file })));
  const [classes, methods] = [project.elements({ kind: "class" }), project.elements({ kind: "method" })];
  await note("subtypes({ direct }) of each class", () => classes.map((one) => one.subtypes({ direct: true })));
  await note("overrides({ direct }) of each method", () => methods.map((one) => one.overrides({ direct: true })));
  const edits = methods.filter(({ name }) => name === "run").map((one) => one.addAnnotation("Final"));
  await note("project.check", () => project.check(edits));
  await note("project.write", () => project.write(edits));

  const [client, path] = [new LspClient(CLI), join(cwd, OPEN)];
  await client.initialize(
    { textDocument: { codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } } } },
    null,
  );
  await note("didOpen", () => client.open(path, sound));
  const range = { start: { line: 0, character: 0 }, end: { line: sound.length, character: 0 } };
  const at = (character: number): object => ({ position: { line: 1, character } });
  const repeated = async (name: string, work: () => unknown): Promise<void> =>
    void times.set(name, median([await timed(work), await timed(work), await timed(work)]));
  await repeated("codeAction", () => client.request(path, "codeAction", { range, context: { diagnostics: [] } }));
  for (const method of ["hover", "definition"]) await repeated(method, () => client.request(path, method, at(26)));
  await repeated("didChange", () => client.change(path, text));
  await repeated("completion", () => client.request(path, "completion", at(59)));
  await client.stop();
  return times;
}

export async function interfaces(): Promise<void> {
  const [small, large] = [await timesIn(workspaceOf(4)), await timesIn(workspaceOf(40))];
  for (const [name, milliseconds] of large) {
    const tenth = small.get(name)!;
    row(
      `\`${name}\``,
      time(milliseconds),
      `a tenth of it: ${time(tenth)}`,
      `${(milliseconds / tenth).toFixed(1)}× the time`,
    );
  }
}
