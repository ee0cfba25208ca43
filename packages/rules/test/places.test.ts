// Random values in random places, as the compiler answered. To draw them anew:
// npm run differential:types -- --seed 4 --record packages/rules/test/places.jsonl.gz
import { test } from "uvu";
import * as assert from "uvu/assert";
import { readCases } from "../../../tools/compiler/recorded/cases.js";
import { compareTypeErrors } from "../../../tools/compiler/recorded/type-errors.js";

const compared = compareTypeErrors(readCases("packages/rules/test/places.jsonl.gz"));
const linesThatAre = (kind) => compared.filter(({ agreement }) => agreement === kind).map(({ line }) => line);

test("n4lint is sure of no error on a line that compiles", () => assert.equal(linesThatAre("wrong"), []));

test("it finds as many errors as before, and words as few of them otherwise", () =>
  assert.equal([linesThatAre("exact").length, linesThatAre("worded otherwise").length], [4386, 31]));

test.run();
