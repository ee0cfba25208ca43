import { asProblem, type Decoded } from "@n4lint/workspace/pure";
import type { Run } from "../runs/run.js";

export interface WriteOptions {
  /** With `false`, the changes are only returned. */
  readonly write?: boolean | undefined;
}

export interface FileChange {
  readonly file: string;
  readonly before: string;
  readonly after: string;
  /** `after` in the file's own encoding, with its byte-order mark. */
  readonly bytes: Uint8Array;
  /** `before` in the same form. */
  readonly bytesBefore: Uint8Array;
  /** How many fixes or annotations the change holds. */
  readonly count: number;
}

export interface PlannedChange {
  readonly path: string;
  readonly source: Decoded;
  readonly after: string;
  readonly count: number;
}

/** Returns the changes that were made. One that fails is noted as a problem, and its file stays as it was. */
export async function commitChanges(
  run: Run,
  planned: readonly PlannedChange[],
  { write = true }: WriteOptions,
): Promise<FileChange[]> {
  const { host } = run.program.inputs;
  const changes: FileChange[] = [];
  for (const { path, source, after, count } of planned) {
    try {
      const bytes = host.encode(after, source.encoding);
      const bytesBefore = host.encode(source.text, source.encoding);
      if (write && !run.isOverlaid(path)) await host.write(path, source, after);
      changes.push({ file: run.nameOf(path), before: source.text, after, bytes, bytesBefore, count });
    } catch (error) {
      run.note(asProblem(path, error));
    }
  }
  return changes;
}
