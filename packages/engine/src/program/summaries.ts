import type { Span } from "@n4lint/diagnostics";
import type { Origins } from "@n4lint/dts/light";
import {
  addToGroup,
  dropTree,
  isMember,
  isTypeScript,
  summarize,
  type Element,
  type Module,
  type ModulePlace,
  type SummarizeOptions,
} from "@n4lint/model";

/** In characters. A summary takes some ten times the memory of its text. */
const MAX_SUMMARY_TEXT = 10_000_000;
/** In characters. A tree takes some twenty times the memory of its text. */
const MAX_TREE_TEXT = 2_000_000;

/**
 * The summaries and syntax trees of a program, and the policy for releasing them. What is released is parsed again if
 * need be.
 */
export class Summaries {
  /** A file has several if two projects have it in their source folders, or if it has an outline. */
  readonly #modules = new Map<string, { module: Module; isOutline: boolean }[]>();
  readonly #sources = new WeakMap<Module, { path: string; length: number; origins: Origins | undefined }>();
  /** The files that the model has asked for, and whose elements other modules may therefore hold on to. */
  readonly #lookedUp = new Set<string>();
  /** With the lengths of their texts. The oldest comes first. */
  readonly #withTree = new Map<Module, number>();
  #summaryText = 0;
  #treeText = 0;

  /** A summary of the file at `path`, or of a part of it. Only its tree is kept here. */
  make(path: string, text: string, options: SummarizeOptions, origins?: Origins): Module {
    const module = summarize(text, { ...options, onTree: (one) => this.#keepTree(one, text.length) });
    this.#sources.set(module, { path, length: text.length, origins });
    return module;
  }

  get(path: string, { project }: ModulePlace, extent: "whole" | "outline"): Module | undefined {
    const kept = this.#modules.get(path);
    return kept?.find((one) => one.module.place.project === project && one.isOutline === (extent === "outline"))
      ?.module;
  }

  /** As `make`, and keeps the summary too. */
  keep(path: string, text: string, options: SummarizeOptions): Module {
    const module = this.make(path, text, options);
    addToGroup(this.#modules, path, { module, isOutline: options.lazy === true });
    this.#summaryText += text.length;
    return module;
  }

  /** Absent for a built-in type's module. */
  pathOf(module: Module): string | undefined {
    return this.#sources.get(module)?.path;
  }

  /** Where a span of a module lies in its file. Of a .d.ts file's translation, only the declared names have a place. */
  spanInFile(module: Module, span: Span): Span | undefined {
    return isTypeScript(module) ? this.#sources.get(module)!.origins?.get(span.start) : span;
  }

  noteLookUp(path: string): void {
    this.#lookedUp.add(path);
  }

  delete(path: string): void {
    for (const { module } of this.#modules.get(path) ?? []) {
      this.#summaryText -= this.#sources.get(module)!.length;
      this.#dropTree(module);
    }
    this.#modules.delete(path);
  }

  /** Frees what other files are unlikely to need of one that has been checked. Returns whether its summary is gone. */
  release(path: string, module: Module): boolean {
    const isGone = this.#summaryText > MAX_SUMMARY_TEXT && !this.#lookedUp.has(path);
    if (isGone) this.delete(path);
    else if (!hasInferredTypes(module)) this.#dropTree(module);
    return isGone;
  }

  #keepTree(module: Module, length: number): void {
    this.#treeText += length;
    for (const oldest of this.#withTree.keys()) {
      if (this.#treeText <= MAX_TREE_TEXT) break;
      this.#dropTree(oldest);
    }
    this.#withTree.set(module, length);
  }

  #dropTree(module: Module): void {
    this.#treeText -= this.#withTree.get(module) ?? 0;
    this.#withTree.delete(module);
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
