import { scanDts, TRANSLATED_NAMES, type DtsScan, type Origins } from "@n4lint/dts/light";
import type { DeclaredBlock, Module, Project } from "@n4lint/model";
import { FileProblem, InstallationError, type TextFile, type Workspace } from "@n4lint/workspace/pure";
import type { Host } from "../host/host.js";
import type { SourceStore } from "../program/sources.js";
import type { Summaries } from "../program/summaries.js";

/** Comments aside. The parser's tree for a denser file would not fit into a 512 MB heap. */
const MAX_CODE = 2 ** 20;

type Translation = ReturnType<NonNullable<Host["translateDts"]>>;

export interface DtsContext {
  readonly host: Host;
  readonly workspace: Workspace;
  readonly sources: SourceStore;
  readonly summaries: Summaries;
}

/** The specifier of a file is its path, which no other specifier can be taken for. */
export const FILE_PREFIX = "\0";

/** A .d.ts file. It is parsed, and each of its parts summarised, only when first asked for. */
export class DtsFile {
  readonly path: string;
  readonly source: TextFile | FileProblem;
  readonly scan: DtsScan;
  readonly #project: Project;
  readonly #context: DtsContext;
  readonly #resolve: (specifier: string) => string;
  readonly #modules = new Map<string, Module | undefined>();
  #translation: Translation | "unreadable" | undefined;

  constructor(path: string, project: Project, context: DtsContext, resolve: (specifier: string) => string) {
    this.path = path;
    this.source = context.sources.get(path);
    this.scan = scanDts(context.sources.textOf(path));
    this.#project = project;
    this.#context = context;
    this.#resolve = resolve;
  }

  module(): Module | "unreadable" {
    return (
      this.#part("module", FILE_PREFIX + this.path, ({ module, origins }) => [module, origins?.module]) ?? "unreadable"
    );
  }

  /** Global modules have the empty specifier. */
  global(): Module | undefined {
    return this.#part("global", "", ({ global, origins }) => [global, origins?.global]);
  }

  /** The module of that name, if this file declares one and does not merely add to it. */
  ambient(name: string): Module | "unreadable" | undefined {
    const translation = (this.#translation ??= this.#translate());
    if (translation === "unreadable") return translation;
    return translation.roles.get(name) === "declares" ? this.#block(name) : undefined;
  }

  blocks(): DeclaredBlock[] {
    const translation = (this.#translation ??= this.#translate());
    if (translation === "unreadable") return [translation];
    return [...translation.roles].map(([name, role]) => ({ module: this.#block(name), isSure: role !== "may add" }));
  }

  #block(name: string): Module {
    return this.#part(`block ${name}`, name, ({ ambient, origins }) => [
      ambient.get(name),
      origins?.ambient.get(name),
    ])!;
  }

  #part(
    key: string,
    specifier: string,
    pick: (translation: Translation) => [text?: string, origins?: Origins],
  ): Module | undefined {
    this.#translation ??= this.#translate();
    if (!this.#modules.has(key) && this.#translation !== "unreadable") {
      const [text, origins] = pick(this.#translation);
      const place = {
        project: this.#project,
        specifier,
        sourceFolder: "",
        inTestFolder: false,
        translatedNames: TRANSLATED_NAMES,
      };
      const module =
        text === undefined
          ? undefined
          : this.#context.summaries.make(this.path, text, { kind: "n4jsd", place }, origins);
      // Messages name an interface that is merged into a class as its author did.
      for (const element of module?.elements ?? [])
        if (element.name?.endsWith(TRANSLATED_NAMES.interfaceSuffix))
          Object.assign(element, { name: element.name.slice(0, -TRANSLATED_NAMES.interfaceSuffix.length) });
      this.#modules.set(key, module);
    }
    return this.#modules.get(key);
  }

  #translate(): Translation | "unreadable" {
    const { source } = this;
    if (source instanceof FileProblem) return "unreadable";
    const { text } = source;
    if (
      text.length > MAX_CODE &&
      text.replace(/^[ \t]*(?:\/\*\*[^*\n]*(?:\*\/)?$|\* .*|\/\/.*)?/gm, "").length > MAX_CODE
    )
      return "unreadable";
    try {
      return this.#context.host.translateDts!(text, this.#resolve);
    } catch (error) {
      if (error instanceof InstallationError) throw error;
      return "unreadable";
    }
  }
}
