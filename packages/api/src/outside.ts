import { dirname, posix, resolve } from "node:path";
import { LineIndex, LogError, logPath, readLog, type Finding, type Log, type LogEntry } from "@n4lint/diagnostics";
import { rulesQuotedBy, type OutsideFindings } from "@n4lint/rules";
import { decodeFile, encode, FileProblem, readTextFile, sourceKindOf, type Decoded } from "@n4lint/workspace";
import { UsageError } from "./errors.js";
import { LogPaths } from "./log-paths.js";
import type { Program } from "./program.js";

/** Diagnostics from another tool: a file's path, or its content. */
export type LogInput =
  | string
  | {
      readonly content: string | Uint8Array;
      /** For error messages. */
      readonly name?: string;
      /** In milliseconds since 1970. Files that changed later are not rewritten on the log's word. */
      readonly writtenAt?: number;
    };

interface Said {
  entries: LogEntry[];
  /** When the oldest log that speaks for the file was written. */
  writtenAt: number;
}

/** What the logs say about each checked file. */
export class OutsideDiagnostics {
  /** How many errors lie in files that are not checked. */
  errorsElsewhere = 0;
  readonly #byPath = new Map<string, Said>();

  constructor(inputs: readonly LogInput[], paths: readonly string[], program: Program, cwd: string) {
    if (inputs.length === 0) return;
    const projectFolder = (path: string): string | undefined =>
      program.workspace.soundProjectAround(dirname(path))?.folder;
    const matcher = new LogPaths(paths, projectFolder);
    for (const input of inputs) {
      const { name, log, writtenAt, folder } = load(input, cwd);
      const named = [...new Set(log.files.map(logPath))].filter(sourceKindOf);
      const matched = matcher.match(named, [cwd, folder], name);
      const ofOwnSources = named.filter((file) => !file.split("/").includes("node_modules"));
      if (matched.size === 0 && ofOwnSources.length > 0) {
        throw new UsageError(
          `${name}: none of its files, such as ${posix.normalize(ofOwnSources[0]!)}, is among those checked`,
        );
      }
      // A build covers whole projects, also their files without issues. A notification covers its file alone.
      const matchedPaths = new Set(matched.values());
      const projects = new Set([...matchedPaths].map(projectFolder));
      const covered =
        log.format === "lsp"
          ? matchedPaths
          : paths.filter((path) => matched.size === 0 || projects.has(projectFolder(path)));
      for (const path of covered) {
        const said = this.#byPath.get(path);
        this.#byPath.set(path, {
          entries: said?.entries ?? [],
          writtenAt: Math.min(said?.writtenAt ?? Infinity, writtenAt),
        });
      }
      for (const entry of log.entries) {
        const path = matched.get(logPath(entry.file));
        if (path !== undefined) this.#byPath.get(path)!.entries.push(entry);
        else if (entry.severity === "error") this.errorsElsewhere++;
      }
    }
  }

  findingsFor(path: string, text: string): OutsideFindings | undefined {
    const entries = this.#byPath.get(path)?.entries;
    if (!entries) return undefined;
    const lines = new LineIndex(entries.length > 0 ? text : "");
    return { findings: entries.map((entry) => toFinding(entry, lines)), complete: true };
  }

  /** Whether a log speaks for the file, but was written before the file's last change or does not fit its text. */
  isOutdated(path: string, { text, modified }: { text: string; modified: number }): boolean {
    const said = this.#byPath.get(path);
    if (!said) return false;
    const lines = new LineIndex(text);
    return modified > said.writtenAt || !said.entries.every((entry) => fits(entry, lines));
  }
}

/** A piped log has no time of its own, so its places are the only sign that the text has moved since. */
function fits({ start, message }: LogEntry, lines: LineIndex): boolean {
  const offset = lines.offsetAt(start);
  const found = lines.positionAt(offset);
  if (found.line !== start.line || found.column !== start.column) return false;
  const staleBug = /^No matching error found, apparently bug IDEBUG-(\d+) /.exec(message)?.[1];
  const written = /^@?@?IDEBUG(?:\(\s*([1-9]\d*)\b)?/.exec(lines.text.slice(offset, offset + 100));
  return staleBug === undefined || (written !== null && (written[1] ?? staleBug) === staleBug);
}

function load(input: LogInput, cwd: string): { name: string; log: Log; writtenAt: number; folder: string } {
  const name = typeof input === "string" ? input : (input.name ?? "the diagnostics");
  try {
    if (typeof input === "string") {
      const path = resolve(cwd, input);
      const file = readTextFile(path);
      return { name, log: readLog(textOf(file)), writtenAt: file.modified, folder: dirname(path) };
    }
    const { content, writtenAt = Infinity } = input;
    return {
      name,
      log: readLog(typeof content === "string" ? content : textOf(decodeFile(name, content))),
      writtenAt,
      folder: cwd,
    };
  } catch (error) {
    if (error instanceof FileProblem) throw new UsageError(`${name}: ${error.reason}`);
    throw error instanceof LogError ? new UsageError(`${name}: ${error.message}`) : error;
  }
}

/** Several programs write into one log, so a stray byte must not spoil the lines that are UTF-8. */
function textOf({ text, encoding }: Decoded): string {
  if (encoding.name !== "windows-1252") return text;
  return text.replace(/.+/g, (line) => decodeFile("", encode(line, encoding)).text);
}

function toFinding({ code, severity, message, start, end, unverified }: LogEntry, lines: LineIndex): Finding {
  const from = lines.offsetAt(start);
  // The console log has no end position, so the word at the start stands for the range.
  const to = end
    ? Math.max(lines.offsetAt(end), from)
    : from + /^(?:[\w$]+|\S?)/.exec(lines.text.slice(from, from + 100))![0].length;
  const ownCode = code ?? rulesQuotedBy(message.replace(/^IDEBUG-\S*: /, ""))[0] ?? "COMPILER";
  // The compiler's language server prefixes some codes with Java package names.
  const shortCode = ownCode.endsWith("Diagnostic.Syntax") ? "SYNTAX" : ownCode.replace(/^org\.eclipse\..*\./, "");
  return { code: shortCode, severity, message, start: from, end: to, unverified: unverified || undefined };
}
