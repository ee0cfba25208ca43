// Each kind of member against each kind that a structure may ask for, under each strategy, as the compiler answered.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { readCases } from "../../../tools/compiler/recorded/cases.js";
import { compareTypeErrors } from "../../../tools/compiler/recorded/type-errors.js";

const compared = compareTypeErrors(readCases("packages/rules/test/structures.jsonl.gz"));
const linesThatAre = (...kinds) =>
  compared.filter(({ agreement }) => kinds.includes(agreement)).map(({ line }) => line);

test("every structural error that n4lint is sure of is the compiler's, word for word", () => {
  assert.equal(linesThatAre("wrong", "worded otherwise"), []);
});

test("it is unsure only of a final field under ~w~ and of an added getter or method under ~i~, and of literals for setters", () => {
  const isExcused = (line) => /~w~(?:RFinal |Empty with \{ get)|~i~Empty with \{ (?:get|f\()|= \{ f: /.test(line);
  assert.equal(
    linesThatAre("missed").filter((line) => !isExcused(line)),
    [],
  );
  assert.is(linesThatAre("exact").length, 1813);
});

test.run();
