import { readFileSync } from "node:fs";
import { nearestName } from "@n4lint/rules";
import { findNodeAtLocation, parseTree, printParseErrorCode, type ParseError } from "jsonc-parser";
import { z } from "zod";

export class InvalidData extends Error {}

export interface Mistake {
  readonly path: readonly PropertyKey[];
  readonly message: string;
}

/** A JSON file under spec-data/, which can say where in it a mistake lies. */
export class DataFile {
  readonly #name: string;
  readonly #text: string;

  constructor(name: string) {
    this.#name = name;
    this.#text = readFileSync(name, "utf8").replace(/^\ufeff/, "");
  }

  parse<T>(schema: z.ZodType<T>): T {
    const errors: ParseError[] = [];
    parseTree(this.#text, errors, { disallowComments: true });
    const [error] = errors;
    if (error)
      throw new InvalidData(`${this.#placeOf(error.offset)}: this is not JSON: ${printParseErrorCode(error.error)}`);
    const result = schema.safeParse(JSON.parse(this.#text), { reportInput: true });
    if (result.success) return result.data;
    throw this.refuse(result.error.issues.flatMap((issue) => explain(issue, schema)));
  }

  refuse(mistakes: readonly Mistake[]): InvalidData {
    const root = parseTree(this.#text)!;
    const lines = mistakes.map(({ path, message }) => {
      const at = (length: number): ReturnType<typeof findNodeAtLocation> =>
        findNodeAtLocation(root, path.slice(0, length) as string[]);
      // A missing key has no place, so its object stands for it.
      const node = at(path.length) ?? at(path.length - 1) ?? root;
      const name: unknown = path[0] === "annotations" && findNodeAtLocation(at(2) ?? root, ["name"])?.value;
      const where = typeof name === "string" ? `@${name}: ${z.core.toDotPath(path.slice(2))}` : z.core.toDotPath(path);
      return `${this.#placeOf(node.offset)}: ${where}: ${message}`;
    });
    return new InvalidData(lines.join("\n"));
  }

  #placeOf(offset: number): string {
    return `${this.#name}:${this.#text.slice(0, offset).split("\n").length}`;
  }
}

const KINDS: Record<string, string> = {
  array: "a list",
  boolean: "true or false",
  object: "an object",
  string: "a text in quotes",
};

function explain(issue: z.core.$ZodIssue, schema: z.ZodType): Mistake[] {
  const { path, message } = issue;
  if (issue.input === undefined && path.length > 0) {
    const field = schemaAt(schema, path);
    const meaning = field instanceof z.ZodEnum ? `Use one of ${field.options.join(", ")}.` : field?.description;
    return [{ path, message: ["this field is missing.", meaning].filter(Boolean).join(" ") }];
  }
  if (issue.code === "invalid_type")
    return [{ path, message: `it must be ${KINDS[issue.expected] ?? issue.expected}` }];
  if (issue.code === "unrecognized_keys")
    return issue.keys.map((key) => ({
      path: [...path, key],
      message: `unknown key ${key}${hint(key, Object.keys((schemaAt(schema, path) as z.ZodObject).shape))}`,
    }));
  if (issue.code === "invalid_value" && typeof issue.input === "string")
    return [{ path, message: `unknown word ${issue.input}${hint(issue.input, issue.values.map(String))}` }];
  const { word, known } = (issue.code === "custom" && issue.params) || {};
  return [{ path, message: word ? message + hint(word as string, known as string[]) : message }];
}

function hint(word: string, known: readonly string[]): string {
  const nearest = nearestName(word, known);
  return nearest ? `; did you mean ${nearest}?` : `; use one of ${known.join(", ")}`;
}

function schemaAt(schema: unknown, path: readonly PropertyKey[]): z.ZodType | undefined {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault) return schemaAt(schema.unwrap(), path);
  if (path.length === 0) return schema as z.ZodType;
  if (schema instanceof z.ZodArray) return schemaAt(schema.element, path.slice(1));
  return schema instanceof z.ZodObject ? schemaAt(schema.shape[path[0] as string], path.slice(1)) : undefined;
}
