// A row has code in which `«…»` marks an expression, and before that the compiler's spelling of its type.
// `?` before it: n4lint is not sure. `!`: n4lint is wrong.
import { Inference } from "@n4lint/inference";
import { Hierarchy, spell, summarize } from "@n4lint/model";
import { walk, type Expression } from "@n4lint/parser";
import { errorsOn, type TypeTable } from "./type-tables.js";

const FITS_ALL = "(fits all)";

/**
 * No type fits `Probe`, so the compiler names it in an error. A comma expression keeps `Probe` from guiding the
 * inference.
 */
const linesOf = ({ rows }: TypeTable): string[] =>
  rows.map(({ subject }, index) =>
    `namespace Row${index} { ${subject.includes("class ") ? "§" : "async function row() { § }"} }`
      .replace("§", () => subject)
      .replace("«", "probe = (0, ")
      .replace("»", ")"),
  );
const withProbe = ({ declarations }: TypeTable): string =>
  `${declarations} class Probe { private p; } let probe: Probe;`;

/** The table with n4lint's present answers marked in it. */
export function markExpressions(table: TypeTable): TypeTable & { readonly ours: (string | undefined)[] } {
  const module = summarize([withProbe(table), ...linesOf(table)].join("\n"));
  const inference = new Inference(new Hierarchy(module.place.project));
  const tree = inference.treeOf(module);
  const marked: Expression[] = [];
  walk(tree.root, {
    enter(node) {
      if (node.type === "AssignmentExpression" && node.left.type === "Identifier" && node.left.name === "probe")
        marked.push(node.right);
    },
  });
  const ours = marked.map((node) =>
    spell(inference.typeOf(node, tree))?.replace(/^(?:any\+|null|undefined)$/, FITS_ALL),
  );
  const rows = table.rows.map(({ answer, subject }, index) => {
    const theirs = answer.replace(/^[?!] (?!extends|super)/, "");
    return { answer: (ours[index] === theirs ? "" : ours[index] === undefined ? "? " : "! ") + theirs, subject };
  });
  return { declarations: table.declarations, rows, ours };
}

export async function askExpressions(table: TypeTable): Promise<TypeTable> {
  const errors = await errorsOn(withProbe(table), linesOf(table));
  const spelling = (index: number): string | undefined =>
    errors[index]![0]!.map(
      ({ message }) =>
        /^(?:Structural type )?(.*) is not a subtype of (?:non-structural type )?Probe\.$/.exec(message)?.[1],
    ).find(Boolean);
  return { ...table, rows: table.rows.map(({ subject }, index) => ({ answer: spelling(index) ?? FITS_ALL, subject })) };
}
