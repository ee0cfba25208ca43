// Two kinds of table hold the compiler's answers about types. Each starts with N4JS declarations and a line `---`.
import { readFileSync, writeFileSync } from "node:fs";
import { askCompiler } from "../ask.js";
import type { Answer } from "./cases.js";

export interface TypeTable {
  readonly declarations: string;
  /** Each line is an answer, ` | ` and what it is about. */
  readonly rows: { readonly answer: string; readonly subject: string }[];
}

export function readTypeTable(path: string): TypeTable {
  const [declarations, body] = readFileSync(path, "utf8").split("\n---\n");
  const rows = body!
    .split("\n")
    .filter(Boolean)
    .map((line) => {
      const [, answer, subject] = /^(.*?) *\| (.*)/.exec(line)!;
      return { answer: answer!, subject: subject! };
    });
  return { declarations: declarations!, rows };
}

export function writeTypeTable(path: string, { declarations, rows }: TypeTable): void {
  writeFileSync(
    path,
    `${declarations}\n---\n${rows.map(({ answer, subject }) => `${answer.padEnd(28)} | ${subject}\n`).join("")}`,
  );
}

/** For each text, its errors line by line, when it follows the declarations in a file of its own. */
export async function errorsOn(declarations: string, texts: readonly string[]): Promise<Answer[][][]> {
  const first = declarations.split("\n").length + 1;
  const files = Object.fromEntries(
    texts.map((text, index) => [`packages/types/src/m${index}.n4js`, `${declarations}\n${text}`]),
  );
  const [answered] = await askCompiler([{ id: "types", files, expected: [] }]);
  return texts.map((text, index) => {
    const errors = answered!.expected.filter(
      ({ file, severity }) => severity === "error" && file.endsWith(`/m${index}.n4js`),
    );
    const broken = errors.find(({ code }) => code === "SYNTAX");
    if (broken) console.error(`Line ${broken.range.start.line} with ${text.slice(0, 100)}: ${broken.message}`);
    return text.split("\n").map((_, line) => errors.filter(({ range }) => range.start.line === first + line));
  });
}
