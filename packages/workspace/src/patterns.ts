import type ignore from "ignore";
import { pathBelow } from "./paths.js";
import { requireLate } from "./require-late.js";

/** Patterns in the syntax of .gitignore, relative to a folder. */
export class PatternList {
  readonly #folder: string;
  readonly #matcher: ignore.Ignore;

  constructor(folder: string, patterns: string | readonly string[]) {
    const create = requireLate<typeof ignore>("ignore");
    this.#folder = folder;
    this.#matcher = create({ ignorecase: false, allowRelativePaths: true }).add(patterns);
  }

  /** True if a pattern names the path, false if a `!` pattern takes it back, and nothing if none applies. */
  test(path: string, isFolder = false): boolean | undefined {
    const relative = pathBelow(this.#folder, path);
    if (!relative) return undefined;
    const { ignored, unignored } = this.#matcher.test(isFolder ? `${relative}/` : relative);
    return ignored || (unignored ? false : undefined);
  }
}
