// A row has a character for each row's type: whether its own type fits that one.
// `+` and `-`: it does or does not, and n4lint knows. `y` and `n`: n4lint is not sure. `Y` and `N`: n4lint is wrong.
import { Hierarchy, isSubtypeOf, summarize, typeOfWritten, type FunctionElement } from "@n4lint/model";
import type { Answer } from "./cases.js";
import { errorsOn, type TypeTable } from "./type-tables.js";

const GENERIC = "<T extends A, U extends T, V>";

/** The table with n4lint's present answers marked in it. */
export function markSubtypes({ declarations, rows }: TypeTable): TypeTable {
  const module = summarize(
    `${declarations}\nfunction ${GENERIC} all(${rows.map(({ subject }, index) => `p${index}: ${subject}`).join()}) {}`,
  );
  const owner = module.script.values.get("all") as FunctionElement;
  const types = owner.parameters.map(({ declaredType }) => typeOfWritten(declaredType, owner));
  const context = { hierarchy: new Hierarchy(module.place.project) };
  const marked = rows.map(({ answer, subject }, row) => {
    const marks = types.map((type, column) => {
      const [theirs, ours] = ["+yY".includes(answer[column]!), isSubtypeOf(types[row]!, type, context)];
      return (ours === theirs ? "-+" : ours === undefined ? "ny" : "NY")[Number(theirs)];
    });
    return { answer: marks.join(""), subject };
  });
  return { declarations, rows: marked };
}

export async function askSubtypes({ declarations, rows }: TypeTable): Promise<TypeTable> {
  const assignments = rows.map(({ subject }, column) => `let b${column}: ${subject} = a;`).join("\n");
  const errors = await errorsOn(
    declarations,
    rows.map(({ subject }) => `function ${GENERIC} f(a: ${subject}) { ${assignments} }`),
  );
  const mark = (found: readonly Answer[]): string =>
    found.some(({ code }) => code === "TypeErrorIssueCode") ? "-" : "+";
  return { declarations, rows: rows.map(({ subject }, row) => ({ answer: errors[row]!.map(mark).join(""), subject })) };
}
