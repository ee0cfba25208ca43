import {
  annotationsOf,
  hasAnnotation,
  isStatic,
  withoutParentheses,
  type Classifier,
  type Member,
} from "@n4lint/model";
import type { Expression } from "@n4lint/parser";
import type { Context } from "../../context.js";
import { toAnnotation } from "../../related.js";
import { nameOf } from "../../wording.js";
import { chainOf, instanceFieldsWith, isTestClass, returnedBy, walkOwn } from "./declarations.js";

const rowMethodsIn = ({ members }: Classifier): Member[] =>
  members.filter((one) => one.kind === "Method" && hasAnnotation(one, "Parameters"));

export function checkParameters(context: Context, type: Classifier): void {
  const { hierarchy } = context;
  const own = context.has("Parameters") ? rowMethodsIn(type) : [];
  for (const method of own) checkRows(context, method, own.at(-1)!);
  if (!isTestClass(type, hierarchy)) return;

  const methods = hierarchy.lineageOf(type).ancestors.values().flatMap(rowMethodsIn);
  const fields = instanceFieldsWith("Parameter", chainOf(type, hierarchy));
  const columns = methods.length === 1 && fields.length > 0 ? columnsOf(methods[0]!) : Infinity;
  const byColumn = new Map<number, Member>();
  for (const field of fields) {
    const column = annotationsOf(field).Parameter?.values.index ?? 0;
    const rival = byColumn.get(column);
    byColumn.set(column, field);
    const report = (cause: string, help: string, related = toAnnotation(field, "Parameter")): void =>
      context.report(
        "RUN_TEST_DATA",
        field.parent === type ? field.nameSpan : type.nameSpan,
        [String(field.name), cause],
        { help, related },
      );
    if (methods.length === 0)
      report(
        `no method of ${nameOf(type)} has @Parameters`,
        "Add a static method with @Parameters that returns the rows.",
      );
    else if (rival && rival.name !== field.name && rival.parent === type)
      context.report(
        "RUN_TEST_DATA",
        rival.nameSpan,
        [`both ${rival.name} and ${field.name}`, `they take the same column, ${column}`],
        {
          help: "Give each field its own index, as in @Parameter(1). The default is 0.",
          related: toAnnotation(field, "Parameter"),
        },
      );
    else if (column >= columns)
      report(`no row has a column ${column}`, "Columns count from 0.", toAnnotation(methods[0]!, "Parameters"));
  }
}

function checkRows(context: Context, method: Member, last: Member): void {
  const report = (cause: string, help: string): void =>
    context.report("RUN_TEST_DATA", method.nameSpan, [`the rows of ${method.name}`, cause], {
      help,
      related: method === last ? [] : toAnnotation(last, "Parameters"),
    });
  if (method !== last) return report(`it takes only those of ${last.name}`, "Return all rows from one method.");
  if (!isStatic(method) && readsThis(method))
    return report(
      "it calls the method on the class, where `this` has no instance members",
      "Make the method, and what it reads, static.",
    );
  if (returnedBy(method).some((one) => one && isNoTable(withoutParentheses(one))))
    report("they are no array of arrays", "Return one array for each run, as in [[1], [2]].");
}

function readsThis(method: Member): boolean {
  let isFound = false;
  walkOwn(
    method,
    ({ type }, parent) =>
      void (isFound ||=
        type === "ThisExpression" && parent.type === "MemberExpression" && parent.property.name !== "constructor"),
  );
  return isFound;
}

/** A text passes for a row, since it can be iterated. */
function isNoTable(rows: Expression): boolean {
  if (rows.type === "NewExpression")
    return rows.callee.type === "Identifier" && ["Set", "Map"].includes(rows.callee.name);
  if (rows.type !== "ArrayLiteral") return rows.type === "ObjectLiteral";
  return rows.elements.some(
    (row) => row?.type === "ObjectLiteral" || (row?.type === "Literal" && row.kind !== "string"),
  );
}

/** The length of the longest row, where all are written out. */
function columnsOf(method: Member): number {
  const lengthOf = (row: Expression | undefined): number =>
    row?.type === "ArrayLiteral" && !row.elements.some((one) => one?.type === "SpreadElement")
      ? row.elements.length
      : Infinity;
  const lengths = returnedBy(method).flatMap((rows) =>
    rows?.type === "ArrayLiteral" ? rows.elements.map(lengthOf) : Infinity,
  );
  return lengths.length === 0 ? Infinity : lengths.reduce((a, b) => Math.max(a, b));
}
