import { addToGroup, isGap, resolveModule, specifiersIn, type Module } from "@n4lint/model";
import { FileProblem } from "@n4lint/workspace/pure";
import { MemoryHost } from "../host/memory-host.js";
import { Facts } from "../record/facts.js";
import type { HostOptions, SettingOptions } from "../settings/settings.js";
import { answersFrom } from "./answers.js";
import { Inputs } from "./inputs.js";
import { Modules } from "./modules.js";
import { SourceStore } from "./sources.js";

/** Joins the three layers: `inputs` are read, `facts` answer questions from them, and `modules` are made from facts. */
export class Program {
  inputs!: Inputs;
  facts!: Facts;
  modules!: Modules;

  constructor(options: SettingOptions & HostOptions) {
    const host = options.host ?? new MemoryHost();
    const sources = new SourceStore(host, (path) => this.inputs.readingOf(path).encoding);
    this.#startFrom(new Inputs(host, sources, options));
  }

  /** Lets a text stand in for the file at `path`; without one, the disk counts again. */
  setText(path: string, content: string | Uint8Array | undefined): void {
    this.inputs.sources.overlay(path, content);
    this.#textChanged(path);
  }

  /** As `setText`, for a text that will be written in the file's present encoding. Returns what undoes it. */
  replaceText(path: string, text: string): () => void {
    const undo = this.inputs.sources.replace(path, text);
    this.#textChanged(path);
    return () => {
      undo();
      this.#textChanged(path);
    };
  }

  /** Forgets all that was read from disk. */
  refresh(): void {
    const { host, sources, options } = this.inputs;
    sources.forgetDisk();
    this.#startFrom(new Inputs(host, sources, options));
  }

  /** For each file that `paths` import, however indirectly, those that import it themselves. */
  importersFrom(paths: readonly string[]): Map<string, string[]> {
    const { summaries } = this.modules;
    const modules = new Set<Module>();
    for (const path of paths) {
      try {
        modules.add(this.modules.moduleOf(path));
      } catch (error) {
        // The file's own check reports its broken package.json.
        if (!(error instanceof FileProblem)) throw error;
      }
    }
    const importers = new Map<string, string[]>();
    for (const module of modules) {
      for (const specifier of specifiersIn(module)) {
        const target = resolveModule(specifier, module.place.project, true);
        if (isGap(target)) continue;
        modules.add(target);
        addToGroup(importers, summaries.pathOf(target)!, summaries.pathOf(module)!);
      }
    }
    return importers;
  }

  #textChanged(path: string): void {
    this.inputs.textChanged(path);
    this.modules.forget(path);
  }

  #startFrom(inputs: Inputs): void {
    this.inputs = inputs;
    this.facts = new Facts((ask) => {
      this.modules = new Modules(ask, () => this.facts.forget());
      return answersFrom(inputs, this.modules, ask);
    });
  }
}
