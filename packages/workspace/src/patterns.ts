import ignore from "ignore";
import { pathBelow } from "./paths.js";

/** Patterns in the syntax of .gitignore, relative to a folder. */
export class PatternList {
  readonly #folder: string;
  readonly #matcher: ignore.Ignore;

  constructor(folder: string, patterns: string | readonly string[]) {
    this.#folder = folder;
    this.#matcher = ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns);
  }

  /** The same patterns, but for a folder that a deeper list has taken back. */
  except(folder: string): PatternList {
    const copy = new PatternList(this.#folder, []);
    copy.#matcher.add(this.#matcher).add(`!/${pathBelow(this.#folder, folder)!.replace(/[\\*?[]/g, "\\$&")}/`);
    return copy;
  }

  /** True if a pattern names the path, false if a `!` pattern takes it back, and nothing if none applies. */
  test(path: string, isFolder = false): boolean | undefined {
    const relative = pathBelow(this.#folder, path);
    if (!relative) return undefined;
    const { ignored, unignored } = this.#matcher.test(isFolder ? `${relative}/` : relative);
    return ignored || (unignored ? false : undefined);
  }
}
