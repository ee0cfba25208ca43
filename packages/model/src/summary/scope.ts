import type { Binding } from "@n4lint/parser";
import type { Element } from "../elements.js";

/** A function declaration, or a variable or parameter. */
export type Local = Element | Binding;

interface Declaration {
  readonly name: string;
  readonly local: Local;
  readonly earlier: Declaration | undefined;
}

const FEW = 4;

/** The names that a function or block declares. Look names up only after the walk, since declarations are hoisted. */
export class Scope {
  readonly parent: Scope | undefined;
  readonly isFunction: boolean;
  /** Most scopes declare a few names, for which a chain is much cheaper than a map. */
  #few: Declaration | undefined;
  #count = 0;
  #many: Map<string, Local> | undefined;

  constructor(parent: Scope | undefined, isFunction: boolean) {
    this.parent = parent;
    this.isFunction = isFunction;
  }

  declare(name: string, local: Local): void {
    if (this.#count++ < FEW) this.#few = { name, local, earlier: this.#few };
    else (this.#many ??= new Map()).set(name, local);
  }

  find(name: string): Local | undefined {
    const local = this.#many?.get(name);
    if (local) return local;
    for (let one = this.#few; one; one = one.earlier) if (one.name === name) return one.local;
    return this.parent?.find(name);
  }

  /** Where a `var` belongs; absent outside of functions. */
  functionScope(): Scope | undefined {
    return this.isFunction ? this : this.parent?.functionScope();
  }
}
