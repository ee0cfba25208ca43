import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import type { Range } from "@n4lint/api";

export interface Answer {
  readonly file: string;
  readonly code: string;
  readonly severity: string;
  readonly message: string;
  readonly range: Range;
}

/**
 * A small project, and what the compiler says of it. With paths that start with `packages/NAME/` or
 * `node_modules/NAME/` it is a workspace.
 */
export interface Case {
  readonly id: string;
  readonly files: Record<string, string>;
  /** Replaces fields of the manifest's `n4js` section. */
  readonly n4js?: Record<string, unknown> | undefined;
  readonly expected: Answer[];
  /** Where n4lint is known to differ. */
  readonly known?: readonly Difference[] | undefined;
}

export interface Difference {
  readonly file: string;
  /** Such as `missed 1:2-1:5 error CODE Message`. */
  readonly text: string;
}

/** Stands for a line break in a message, since an answer takes one line. */
const LINE_BREAK = "␊";

export function describeAnswer({ range: { start, end }, severity, code, message }: Omit<Answer, "file">): string {
  return `${start.line}:${start.column}-${end.line}:${end.column} ${severity} ${code} ${message.replaceAll("\n", LINE_BREAK)}`;
}

/** A set may leave the compiler's message empty, and then any matches. */
export function agrees(ours: Answer, theirs: Answer): boolean {
  const message = theirs.message && ours.message;
  return ours.file === theirs.file && describeAnswer({ ...ours, message }) === describeAnswer(theirs);
}

/**
 * Reads JSON Lines, plain or gzipped, or a `.cases` file: there `=== ID [JSON]` starts a case, `--- PATH` starts a file,
 * `>>> ` marks an answer of the compiler about that file, and `!!! ` a known difference.
 */
export function readCases(path: string): Case[] {
  if (!path.endsWith(".cases")) {
    const bytes = readFileSync(path);
    return String(path.endsWith(".gz") ? gunzipSync(bytes) : bytes)
      .split("\n")
      .filter(Boolean)
      .map((line) => JSON.parse(line) as Case);
  }
  const cases: (Case & { known: Difference[] })[] = [];
  let file = "";
  for (const line of readFileSync(path, "utf8").split("\n").filter(Boolean)) {
    const header = /^=== (\S+) ?(.*)/.exec(line);
    const answer = /^>>> (\d+):(\d+)-(\d+):(\d+) (\S+) (\S+) (.*)/.exec(line);
    const current = cases.at(-1)!;
    if (header) {
      cases.push({
        id: header[1]!,
        files: {},
        n4js: header[2] ? (JSON.parse(header[2]) as Case["n4js"]) : undefined,
        expected: [],
        known: [],
      });
      file = "src/main.n4js";
    } else if (answer) {
      const position = (at: number): Range["start"] => ({ line: Number(answer[at]), column: Number(answer[at + 1]) });
      current.expected.push({
        file,
        range: { start: position(1), end: position(3) },
        severity: answer[5]!,
        code: answer[6]!,
        message: answer[7]!.replaceAll(LINE_BREAK, "\n"),
      });
    } else if (line.startsWith("!!! ")) {
      current.known.push({ file, text: line.slice(4) });
    } else if (line.startsWith("--- ")) {
      file = line.slice(4);
    } else {
      current.files[file] = `${current.files[file] ?? ""}${line}\n`;
    }
  }
  return cases;
}

export const CASES = "packages/rules/test/cases";

export function allCases(): Case[] {
  return readdirSync(CASES)
    .sort()
    .flatMap((name) => readCases(`${CASES}/${name}`));
}

export function formatCase({ id, files, n4js, expected, known = [] }: Case): string {
  const sections = Object.entries(files).map(([file, text]) => {
    const answers = expected.filter((answer) => answer.file === file);
    answers.sort(
      (a, b) =>
        a.range.start.line - b.range.start.line ||
        a.range.start.column - b.range.start.column ||
        a.message.localeCompare(b.message),
    );
    const lines = [
      ...answers.map((answer) => `>>> ${describeAnswer(answer)}`),
      ...known.filter((one) => one.file === file).map((one) => `!!! ${one.text}`),
    ];
    return `--- ${file}\n${text}${lines.map((line) => `${line.replace(/[\r\n]/g, " ")}\n`).join("")}`;
  });
  return `=== ${id}${n4js ? ` ${JSON.stringify(n4js)}` : ""}\n${sections.join("")}`;
}

export function writeCases(path: string, cases: readonly Case[]): void {
  const lines = (): string => cases.map((one) => `${JSON.stringify(one)}\n`).join("");
  writeFileSync(path, path.endsWith(".gz") ? gzipSync(lines(), { level: 9 }) : cases.map(formatCase).join("\n"));
}

export function writeFiles(folder: string, files: Record<string, string | Uint8Array>): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** A library project. A `package.json` among the files replaces the default one. */
export function writeProject(
  folder: string,
  name: string,
  { files, n4js }: Pick<Case, "files" | "n4js">,
  libraries: readonly string[] = [],
): void {
  const section = { projectType: "library", output: "src-gen", sources: { source: ["src"], test: ["test"] }, ...n4js };
  const dependencies = Object.fromEntries(
    ["n4js-runtime", ...libraries, ...packagesOf({ files }, "node_modules")].map((one) => [one, "*"]),
  );
  const manifest = { name, version: "1.0.0", type: "module", dependencies, n4js: section };
  for (const source of Object.values(section.sources).flat()) mkdirSync(join(folder, source), { recursive: true });
  writeFiles(folder, { "package.json": JSON.stringify(manifest, null, 2), ...files });
}

export const WORKSPACE_MANIFEST = JSON.stringify({
  name: "root",
  private: true,
  workspaces: ["packages/*", "packages/@*/*"],
});

/** The names of a case's packages below `top`. */
export function packagesOf({ files }: Pick<Case, "files">, top: "packages" | "node_modules"): string[] {
  const pattern = new RegExp(`^${top}/((?:@[^/]+/)?[^/]+)/`);
  return [...new Set(Object.keys(files).flatMap((path) => pattern.exec(path)?.[1] ?? []))];
}

export function isWorkspace(one: Pick<Case, "files">): boolean {
  return packagesOf(one, "packages").length > 0;
}

/** A member without a package.json is a library of its own vendor, which depends on all packages written before it. */
export function writeWorkspace(root: string, one: Pick<Case, "files">): void {
  const members = packagesOf(one, "packages");
  members.forEach((name, index) => {
    const runtime = ["n4js-runtime", "n4js-runtime-es2015"];
    const needed = [...runtime, ...packagesOf(one, "node_modules"), ...members.slice(0, index)];
    const n4js = {
      projectType: "library",
      vendorId: name,
      output: "src-gen",
      sources: { source: ["src"] },
      requiredRuntimeLibraries: runtime.slice(1),
    };
    const dependencies = Object.fromEntries(needed.map((other) => [other, "*"]));
    const manifest = { name, version: "1.0.0", type: "module", dependencies, n4js };
    writeFiles(root, { [`packages/${name}/package.json`]: JSON.stringify(manifest) });
  });
  writeFiles(root, { "package.json": WORKSPACE_MANIFEST, ...one.files });
}
