import type { TextFile } from "@n4lint/workspace/pure";
import type { Host } from "./host.js";

/** A host that gives each answer as it first was, so that all checks see one state of the files. */
export class Snapshot {
  readonly host: Host;
  readonly #texts = new Map<string, { file: TextFile; reread: () => TextFile }>();

  constructor(live: Host) {
    const cwd = live.cwd();
    this.host = {
      cwd: () => cwd,
      kindOf: remembered((path) => live.kindOf(path)),
      list: remembered((path) => live.list(path)),
      realPath: remembered((path) => live.realPath(path)),
      read: (path, maxBytes, encoding) => {
        const reread = (): TextFile => live.read(path, maxBytes, encoding);
        if (!this.#texts.has(path)) this.#texts.set(path, { file: reread(), reread });
        return this.#texts.get(path)!.file;
      },
      write: live.write.bind(live),
      decode: live.decode.bind(live),
      encode: live.encode.bind(live),
      parseYaml: live.parseYaml?.bind(live),
      translateDts: live.translateDts?.bind(live),
    };
  }

  /** The files that it has read, and that now hold another text or none. */
  changedPaths(): string[] {
    return [...this.#texts].flatMap(([path, { file, reread }]) => {
      try {
        return reread().text === file.text ? [] : path;
      } catch {
        return path;
      }
    });
  }
}

function remembered<T>(ask: (path: string) => T): (path: string) => T {
  const answers = new Map<string, T>();
  return (path) => (answers.has(path) ? answers : answers.set(path, ask(path))).get(path) as T;
}
