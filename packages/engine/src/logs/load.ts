import { readLog, type Log } from "@n4lint/diagnostics";
import { asProblem, parentOf, resolvePath, type Decoded } from "@n4lint/workspace/pure";
import { UsageError } from "../errors.js";
import type { Host } from "../host/host.js";
import { fromString } from "../host/memory-host.js";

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
  /** Some of its bytes do not fit its encoding, so none of its characters beyond ASCII can be trusted. */
  readonly isLegacy: boolean;
}

export function loadLog(input: LogInput, cwd: string, host: Host, encoding: string): LoadedLog {
  const name = typeof input === "string" ? input : (input.name ?? "the diagnostics");
  const loaded = ({ text, misfits = [] }: Decoded, writtenAt: number, folder: string): LoadedLog => ({
    ...readLog(text),
    isLegacy: misfits.length > 0,
    name,
    writtenAt,
    folder,
  });
  try {
    if (typeof input === "string") {
      const path = resolvePath(cwd, input);
      const file = host.read(path, Infinity, encoding);
      return loaded(file, file.modified, parentOf(path));
    }
    const { content, writtenAt = Infinity } = input;
    return loaded(
      typeof content === "string" ? fromString(content) : host.decode(name, content, encoding),
      writtenAt,
      cwd,
    );
  } catch (error) {
    throw new UsageError(`${name}: ${asProblem(name, error).reason}`);
  }
}
