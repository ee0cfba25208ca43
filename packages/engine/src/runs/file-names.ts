import {
  canonicalPath,
  foldersUpFrom,
  pathBelow,
  relativePath,
  resolvePath,
  type Workspace,
} from "@n4lint/workspace/pure";
import { UNNAMED } from "../program/inputs.js";

/** Turns the user's names into canonical paths, and paths back into the names under which the user knows them. */
export class FileNames {
  /** Canonical. */
  readonly cwd: string;
  readonly #writtenCwd: string;
  readonly #workspace: Workspace;
  /** By canonical path, the other spelling under which it was named. */
  readonly #spellings = new Map<string, string>();
  readonly #names = new Map<string, string>();

  constructor(workspace: Workspace, cwd: string) {
    this.#workspace = workspace;
    this.#writtenCwd = cwd;
    this.cwd = this.pathOf(".");
  }

  pathOf(name: string): string {
    if (name === UNNAMED) return name;
    const written = resolvePath(this.#writtenCwd, name);
    const path = canonicalPath(this.#workspace, written);
    if (path !== written && !this.#spellings.has(path)) this.#spellings.set(path, written);
    return path;
  }

  readonly nameOf = (path: string): string => {
    let name = this.#names.get(path);
    if (name === undefined) this.#names.set(path, (name = path === UNNAMED ? path : this.#spell(path)));
    return name;
  };

  #spell(path: string): string {
    for (const above of this.#spellings.size > 0 ? foldersUpFrom(path) : []) {
      const written = this.#spellings.get(above);
      if (written !== undefined)
        return relativePath(this.#writtenCwd, resolvePath(written, pathBelow(above, path) ?? ""));
    }
    return relativePath(this.cwd, path);
  }
}
