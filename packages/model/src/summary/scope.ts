import type { Binding } from "@n4lint/parser";
import type { Element } from "../elements.js";

/** A function declaration, or a variable or parameter. */
export type Local = Element | Binding;

/** The names that a function or block declares. Look names up only after the walk, since declarations are hoisted. */
export class Scope {
  readonly parent: Scope | undefined;
  readonly isFunction: boolean;
  readonly #locals = new Map<string, Local>();

  constructor(parent: Scope | undefined, isFunction: boolean) {
    this.parent = parent;
    this.isFunction = isFunction;
  }

  declare(name: string, local: Local): void {
    this.#locals.set(name, local);
  }

  find(name: string): Local | undefined {
    return this.#locals.get(name) ?? this.parent?.find(name);
  }

  /** Where a `var` belongs; absent outside of functions. */
  functionScope(): Scope | undefined {
    return this.isFunction ? this : this.parent?.functionScope();
  }
}
