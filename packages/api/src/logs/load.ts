import { dirname, resolve } from "node:path";
import { LogError, readLog, type Log } from "@n4lint/diagnostics";
import { decodeFile, encode, FileProblem, readTextFile, type Decoded } from "@n4lint/workspace";
import { UsageError } from "../errors.js";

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

export interface LoadedLog extends Log {
  readonly name: string;
  /** Where the log lies. */
  readonly folder: string;
  readonly writtenAt: number;
  /** It is in some legacy code page, so its characters beyond ASCII are guesses. */
  readonly isLegacy: boolean;
}

export function loadLog(input: LogInput, cwd: string): LoadedLog {
  const name = typeof input === "string" ? input : (input.name ?? "the diagnostics");
  try {
    if (typeof input === "string") {
      const path = resolve(cwd, input);
      const file = readTextFile(path);
      return { ...readDecoded(file), name, writtenAt: file.modified, folder: dirname(path) };
    }
    const { content, writtenAt = Infinity } = input;
    const log =
      typeof content === "string" ? { ...readLog(content), isLegacy: false } : readDecoded(decodeFile(name, content));
    return { ...log, name, writtenAt, folder: cwd };
  } catch (error) {
    if (error instanceof FileProblem) throw new UsageError(`${name}: ${error.reason}`);
    throw error instanceof LogError ? new UsageError(`${name}: ${error.message}`) : error;
  }
}

/** Several programs write into one log, so a stray byte must not spoil the lines that are UTF-8. */
function readDecoded({ text, encoding }: Decoded): Log & { isLegacy: boolean } {
  const isLegacy = encoding.name === "windows-1252";
  const decodeLine = (line: string): string => decodeFile("", encode(line, encoding)).text;
  return { ...readLog(isLegacy ? text.replace(/.+/g, decodeLine) : text), isLegacy };
}
