import { parse, parseOutline, takesShortcuts, type ParseError } from "@n4lint/parser";
import type { Profile } from "@n4lint/spec";
import {
  isClassifier,
  type Element,
  type Module,
  type ModuleLink,
  type NamespaceElement,
  type SourceKind,
} from "../elements.js";
import { NOWHERE, type ModulePlace } from "../project.js";
import { firstWhere } from "../search.js";
import { Tree } from "../tree/tree.js";
import { collectElements } from "./collect-elements.js";
import { collectLinks } from "./links.js";
import { OutlinedElements } from "./outlined-elements.js";

export interface SummarizeOptions {
  readonly kind?: SourceKind | undefined;
  readonly profile?: Profile | undefined;
  readonly place?: ModulePlace | undefined;
  readonly maxTokens?: number | undefined;
  /** For a definition file that is only looked into: a declaration or a body is parsed when it is asked for. */
  readonly lazy?: boolean | undefined;
  /** Hears when the module comes to hold a syntax tree, which it does until `dropTree`. */
  readonly onTree?: ((module: Module) => void) | undefined;
  /** Hears of each reading of the text or the tree, which tell more than the declarations do. */
  readonly onText?: (() => void) | undefined;
}

/** Parses a file and keeps its elements, imports and exports. */
export function summarize(text: string, options: SummarizeOptions = {}): Module {
  return new Summary(text, options);
}

/** The tree that the module was summarised from, or else a new one. */
export function treeOf(module: Module): Tree {
  return module instanceof Summary ? module.tree() : new Tree(module);
}

export function dropTree(module: Module): void {
  (module as Summary).dropTree();
}

class Summary implements Module {
  readonly kind: SourceKind;
  readonly profile: Profile;
  readonly place: ModulePlace;
  readonly syntaxErrors: readonly ParseError[];
  readonly imports = new Map<string, ModuleLink>();
  readonly exports = new Map<string, string | ModuleLink>();
  readonly reexports: string[] = [];
  readonly #text: string;
  readonly #onText: SummarizeOptions["onText"];
  readonly #outlined: OutlinedElements | undefined;
  readonly #onTree: SummarizeOptions["onTree"];
  #tree: Tree | undefined;
  #elements: Element[] | undefined;
  #declarations: Element[] | undefined;
  #lineStarts: number[] | undefined;

  constructor(
    text: string,
    { kind = "n4js", profile = "compiler", place = NOWHERE, maxTokens, lazy, onTree, onText }: SummarizeOptions,
  ) {
    const outline =
      lazy && takesShortcuts() && kind === "n4jsd" ? parseOutline(text, { profile, maxTokens }) : undefined;
    const { tree: root, errors } = outline ? { tree: outline.tree, errors: [] } : parse(text, { profile, maxTokens });
    this.#text = text;
    this.#onText = onText;
    this.kind = kind;
    this.profile = profile;
    this.place = place;
    this.syntaxErrors = errors;
    this.#onTree = onTree;
    const statements = outline ? [...root.body, ...outline.passedExports].sort((a, b) => a.start - b.start) : root.body;
    collectLinks(statements, this);
    if (outline) this.#outlined = new OutlinedElements(outline, this);
    else collectElements(this.tree(root), (this.#elements = []));
  }

  get text(): string {
    this.#onText?.();
    return this.#text;
  }

  tree(root?: Tree["root"]): Tree {
    this.#onText?.();
    if (!this.#tree) {
      this.#tree = new Tree(this, root);
      this.#onTree?.(this);
    }
    return this.#tree;
  }

  dropTree(): void {
    this.#tree = undefined;
  }

  get script(): NamespaceElement {
    return this.#outlined?.script ?? (this.elements[0] as NamespaceElement);
  }

  get declarations(): readonly Element[] {
    const isInside = ({ parent }: Element): boolean =>
      parent !== undefined && (isClassifier(parent) || isInside(parent));
    return (this.#declarations ??= (this.#outlined?.declared() ?? this.elements).filter(
      (element) => !isInside(element),
    ));
  }

  get elements(): Element[] {
    return (this.#elements ??= this.#outlined!.all());
  }

  lineOf(offset: number): number {
    const { text } = this;
    this.#lineStarts ??= [0, ...[...text.matchAll(/\r\n?|\n/g)].map(({ 0: end, index }) => index + end.length)];
    return firstWhere(this.#lineStarts, (start) => start > offset);
  }
}
