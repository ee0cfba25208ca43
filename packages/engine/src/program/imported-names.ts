import { baseNameOf } from "@n4lint/workspace/internal";

const SPECIFIER_END = /\bfrom\s*["'](?:[^"'\n]{0,200}\/)?([^"'\n/]{1,200})/g;

/** A quick guess, without parsing, at which files others import. A wrong guess costs time, never a finding. */
export class ImportedNames {
  readonly #names = new Set<string>();

  add(text: string): void {
    for (const match of text.matchAll(SPECIFIER_END)) this.#names.add(match[1]!);
  }

  mayInclude(path: string): boolean {
    return this.#names.has(baseNameOf(path).replace(/\.\w+$/, ""));
  }
}
