import { LogError } from "./log.js";

/** A place in parsed JSON. Asking for the wrong type fails with the path. */
export class JsonValue {
  readonly value: unknown;
  readonly #path: string;

  constructor(value: unknown, path = "") {
    this.value = value;
    this.#path = path;
  }

  get exists(): boolean {
    return this.value !== undefined && this.value !== null;
  }

  get(...keys: (string | number)[]): JsonValue {
    return keys.reduce<JsonValue>((parent, key) => {
      const { value } = parent;
      const has = typeof value === "object" && value !== null && Object.hasOwn(value, key);
      const path = typeof key === "number" ? `${parent.#path}[${key}]` : parent.#path ? `${parent.#path}.${key}` : key;
      return new JsonValue(has ? (value as Record<string, unknown>)[key] : undefined, path);
    }, this);
  }

  list(): JsonValue[] {
    return Array.isArray(this.value) ? this.value.map((_, index) => this.get(index)) : this.refuse("a list");
  }

  string(): string {
    return typeof this.value === "string" ? this.value : this.refuse("a string");
  }

  integer(minimum: number): number {
    const { value } = this;
    return typeof value === "number" && Number.isInteger(value) && value >= minimum
      ? value
      : this.refuse(`a whole number from ${minimum}`);
  }

  /** An issue code, which some tools give as a number. */
  code(): string | undefined {
    return typeof this.value === "string" || typeof this.value === "number" ? String(this.value) : undefined;
  }

  oneOf<T>(choices: Record<string, T>): T {
    const key = this.code();
    return key !== undefined && Object.hasOwn(choices, key)
      ? choices[key]!
      : this.refuse(`one of ${Object.keys(choices).join(", ")}`);
  }

  refuse(wanted: string): never {
    throw new LogError(`${this.#path || "the top level"} must be ${wanted}`);
  }
}
