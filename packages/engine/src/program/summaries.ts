import type { Span } from "@n4lint/diagnostics";
import type { Origins } from "@n4lint/dts/internal";
import { isMember, summarize, type Element, type Module, type SummarizeOptions } from "@n4lint/model";
import { dropTree } from "@n4lint/model/internal";

/** In characters. A summary takes some ten times the memory of its text. */
const MAX_SUMMARY_TEXT = 10_000_000;
/** In characters. A tree takes some twenty times the memory of its text. */
const MAX_TREE_TEXT = 2_000_000;

/**
 * The summaries and syntax trees of a program, and the policy for releasing them. What is released is parsed again if
 * need be.
 */
export class Summaries {
  readonly #modules = new Map<string, Module>();
  readonly #sources = new WeakMap<Module, { path: string; origins: Origins | undefined }>();
  /** The files that the model has asked for, and whose elements other modules may therefore hold on to. */
  readonly #lookedUp = new Set<string>();
  /** The oldest comes first. */
  readonly #withTree = new Set<Module>();
  #summaryText = 0;
  #treeText = 0;

  /** A summary of the file at `path`, or of a part of it. Only its tree is kept here. */
  make(path: string, text: string, options: SummarizeOptions, origins?: Origins): Module {
    const module = summarize(text, { ...options, onTree: this.#keepTree });
    this.#sources.set(module, { path, origins });
    return module;
  }

  get(path: string): Module | undefined {
    return this.#modules.get(path);
  }

  keep(path: string, module: Module): void {
    this.#modules.set(path, module);
    this.#summaryText += module.text.length;
  }

  /** Absent for a built-in type's module. */
  pathOf(module: Module): string | undefined {
    return this.#sources.get(module)?.path;
  }

  /** Where a span of a module lies in its file. Of a .d.ts file's translation, only the declared names have a place. */
  spanInFile(module: Module, span: Span): Span | undefined {
    return module.place.isTypeScript ? this.#sources.get(module)!.origins?.get(span.start) : span;
  }

  noteLookUp(path: string): void {
    this.#lookedUp.add(path);
  }

  /** Whether the file has a summary that will not be released. */
  isPinned(path: string): boolean {
    return this.#lookedUp.has(path) && this.#modules.has(path);
  }

  delete(path: string): void {
    const module = this.#modules.get(path);
    if (!module) return;
    this.#modules.delete(path);
    this.#summaryText -= module.text.length;
    this.#dropTree(module);
  }

  /** Frees what other files are unlikely to need of one that has been checked. Returns whether its summary is gone. */
  release(path: string, module: Module): boolean {
    const isGone = this.#summaryText > MAX_SUMMARY_TEXT && !this.#lookedUp.has(path);
    if (isGone) this.delete(path);
    else if (!hasInferredTypes(module)) this.#dropTree(module);
    return isGone;
  }

  readonly #keepTree = (module: Module): void => {
    this.#treeText += module.text.length;
    for (const oldest of this.#withTree) {
      if (this.#treeText <= MAX_TREE_TEXT) break;
      this.#dropTree(oldest);
    }
    this.#withTree.add(module);
  };

  #dropTree(module: Module): void {
    if (this.#withTree.delete(module)) this.#treeText -= module.text.length;
    dropTree(module);
  }
}

/** Whether another module may need a type that only the tree gives, as that of `export const a = new A()`. */
function hasInferredTypes({ declarations, elements }: Module): boolean {
  const values = declarations.flatMap((one) => ("values" in one ? [...one.values.values()] : []));
  return values.some(hasInferredType) || elements.some((one) => isMember(one) && hasInferredType(one));
}

function hasInferredType(element: Element): boolean {
  if (element.kind === "Variable") return !element.declaredType;
  if (element.kind === "Field")
    return !element.declaredType && (element.initializer?.kind ?? "constant") !== "constant";
  return "parameters" in element && element.parameters.some(({ optional, declaredType }) => optional && !declaredType);
}
