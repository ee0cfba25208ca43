import { parse, type ParseError } from "@n4lint/parser";
import type { Profile } from "@n4lint/spec";
import type { Element, Module, ModuleLink, NamespaceElement, SourceKind } from "../elements.js";
import { NOWHERE, type ModulePlace } from "../project.js";
import { keepTree, treeOf } from "../tree/kept-trees.js";
import { Tree } from "../tree/tree.js";
import { collectElements } from "./collect-elements.js";
import { collectLinks } from "./links.js";
import { collectUses, type Uses } from "./uses.js";

export interface SummarizeOptions {
  readonly kind?: SourceKind | undefined;
  readonly profile?: Profile | undefined;
  readonly place?: ModulePlace | undefined;
  readonly maxTokens?: number | undefined;
}

/** Parses a file and keeps its elements, imports and exports. */
export function summarize(text: string, options: SummarizeOptions = {}): Module {
  return new Summary(text, options);
}

class Summary implements Module {
  readonly text: string;
  readonly kind: SourceKind;
  readonly profile: Profile;
  readonly place: ModulePlace;
  readonly syntaxErrors: readonly ParseError[];
  readonly bodyStart: number;
  readonly elements: Element[] = [];
  readonly imports = new Map<string, ModuleLink>();
  readonly exports = new Map<string, string | ModuleLink>();
  readonly reexports: string[] = [];
  readonly looseStatements: Module["looseStatements"] = [];
  #uses: Uses | undefined;

  constructor(text: string, { kind = "n4js", profile = "compiler", place = NOWHERE, maxTokens }: SummarizeOptions) {
    const { tree: root, errors } = parse(text, { profile, maxTokens });
    this.text = text;
    this.kind = kind;
    this.profile = profile;
    this.place = place;
    this.syntaxErrors = errors;
    this.bodyStart = root.body[0]?.start ?? text.length;
    collectLinks(root, this);
    collectElements(keepTree(new Tree(this, root)));
  }

  get script(): NamespaceElement {
    return this.elements[0] as NamespaceElement;
  }

  get nameUses(): Uses["nameUses"] {
    return this.#usesInTree().nameUses;
  }

  get instantiations(): Uses["instantiations"] {
    return this.#usesInTree().instantiations;
  }

  get promisified(): Uses["promisified"] {
    return this.#usesInTree().promisified;
  }

  get accessed(): Uses["accessed"] {
    return this.#usesInTree().accessed;
  }

  get assigned(): Uses["assigned"] {
    return this.#usesInTree().assigned;
  }

  #usesInTree(): Uses {
    return (this.#uses ??= collectUses(treeOf(this)));
  }
}
