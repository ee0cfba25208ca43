import type { Node, Outline, PassedExport } from "@n4lint/parser";
import { isClassifier, type Classifier, type Element, type Module, type NamespaceElement } from "../elements.js";
import { addToGroup } from "../groups.js";
import { collectPart } from "./collect-elements.js";
import { LazyMap } from "./lazy-map.js";

/**
 * The elements of an outline. An export is parsed when its name is looked up, and a body when its members are asked
 * for.
 */
export class OutlinedElements {
  readonly script: NamespaceElement;
  readonly #outline: Outline;
  readonly #module: Module;
  readonly #found: Element[] = [];
  readonly #unparsed = new Map<string, PassedExport[]>();

  constructor(outline: Outline, module: Module) {
    this.#outline = outline;
    this.#module = module;
    for (const passed of outline.passedExports) addToGroup(this.#unparsed, passed.name, passed);
    this.#add([outline.tree]);
    this.script = this.#found[0] as NamespaceElement;
    const lazily = (known: Map<string, Element>): Map<string, Element> =>
      new LazyMap(known, (name) => this.#parseExports(name));
    Object.assign(this.script, { types: lazily(this.script.types), values: lazily(this.script.values) });
  }

  /** In the order of the text. Of the members, only those that have been asked for are sure to be among them. */
  declared(): Element[] {
    this.#parseExports();
    return this.#found.toSorted((a, b) => a.start - b.start);
  }

  all(): Element[] {
    this.#parseExports();
    for (const element of this.#found) if (isClassifier(element)) void element.members;
    return this.declared();
  }

  /** Without a name, all of them. */
  #parseExports(only?: string): void {
    for (const name of only === undefined ? this.#unparsed.keys() : [only]) {
      const exports = this.#unparsed.get(name);
      if (!exports) continue;
      this.#unparsed.delete(name);
      this.#add(
        exports.flatMap((passed) => this.#outline.statementOf(passed) ?? []),
        this.script,
      );
    }
  }

  #add(nodes: readonly Node[], owner?: Element): void {
    for (const element of collectPart(nodes, this.#module, owner)) {
      this.#found.push(element);
      if (isClassifier(element)) this.#deferMembers(element);
    }
  }

  #deferMembers(classifier: Classifier): void {
    const parseBody = this.#outline.bodyOf(classifier);
    if (!parseBody) return;
    const load = (): Classifier => {
      const { members, incomplete } = parseBody();
      Object.defineProperties(classifier, { members: { value: [] }, incomplete: { value: incomplete } });
      this.#add(members, classifier);
      return classifier;
    };
    Object.defineProperties(classifier, {
      members: { get: () => load().members },
      incomplete: { get: () => load().incomplete },
    });
  }
}
