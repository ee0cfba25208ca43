import { test } from "uvu";
import * as assert from "uvu/assert";
import { markSubtypes } from "../../../tools/compiler/recorded/subtype-table.js";
import { readTypeTable } from "../../../tools/compiler/recorded/type-tables.js";

const table = readTypeTable("packages/model/test/subtypes.txt");
const { rows } = markSubtypes(table);

table.rows.forEach(({ answer, subject }, row) => {
  test(`what ${subject} fits`, () => {
    assert.equal(
      table.rows.filter((_, column) => answer[column] !== rows[row].answer[column]).map((one) => one.subject),
      [],
    );
  });
});

test.run();
