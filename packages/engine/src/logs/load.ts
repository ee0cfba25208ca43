import { readLog, type Log } from "@n4lint/diagnostics";
import { asProblem, parentOf, resolvePath, type Decoded } from "@n4lint/workspace/internal";
import { UsageError } from "../errors.js";
import type { Host } from "../host/host.js";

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
  /** It is the output of a build of `folder` that this run has started. */
  readonly isCurrent?: boolean;
  /** It is in some legacy code page, so its characters beyond ASCII are guesses. */
  readonly isLegacy: boolean;
}

export function loadLog(input: LogInput, cwd: string, host: Host): LoadedLog {
  const name = typeof input === "string" ? input : (input.name ?? "the diagnostics");
  try {
    if (typeof input === "string") {
      const path = resolvePath(cwd, input);
      const file = host.read(path);
      return { ...readDecoded(file, host), name, writtenAt: file.modified, folder: parentOf(path) };
    }
    const { content, writtenAt = Infinity } = input;
    const log =
      typeof content === "string"
        ? { ...readLog(content), isLegacy: false }
        : readDecoded(host.decode(name, content), host);
    return { ...log, name, writtenAt, folder: cwd };
  } catch (error) {
    throw new UsageError(`${name}: ${asProblem(name, error).reason}`);
  }
}

/** Several programs write into one log, so a stray byte must not spoil the lines that are UTF-8. */
function readDecoded({ text, encoding }: Decoded, host: Host): Log & { isLegacy: boolean } {
  const isLegacy = encoding.name === "windows-1252";
  const decodeLine = (line: string): string => host.decode("", host.encode(line, encoding)).text;
  return { ...readLog(isLegacy ? text.replace(/.+/g, decodeLine) : text), isLegacy };
}
