import { test } from "uvu";
import * as assert from "uvu/assert";
import { markExpressions } from "../../../tools/compiler/recorded/expression-table.js";
import { readTypeTable } from "../../../tools/compiler/recorded/type-tables.js";

const table = readTypeTable("packages/inference/test/expressions.txt");
const { rows, ours } = markExpressions(table);

table.rows.forEach(({ answer, subject }, row) =>
  test(subject, () => assert.is(rows[row].answer, answer, `It is ${ours[row]}.`)),
);

test.run();
