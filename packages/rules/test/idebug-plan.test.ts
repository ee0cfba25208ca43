import { test } from "uvu";
import * as assert from "uvu/assert";
import { applyEdits } from "@n4lint/diagnostics";
import { summarize } from "@n4lint/model";
import { planIdebugs } from "../src/index.js";

/** There is an error at each `bad` in the text. */
function plan(text, error = {}) {
  const errors = [...text.matchAll(/bad/g)].map(({ index }) => ({
    code: "COMPILER",
    severity: "error",
    message: "Wrong type here.",
    start: index,
    end: index + 3,
    ...error,
  }));
  const { edits, refused } = planIdebugs(summarize(text), errors, "7");
  return { text: applyEdits(text, edits).replaceAll('(7, "Wrong type here.")', "").replace(/\s+/g, " "), refused };
}

for (const [text, expected] of [
  ["class A { m() { bad; bad; } }", "class A { @IDEBUG m() { bad; bad; } }"],
  ["class A { async *m() { bad; } }", "@IDEBUG class A { async *m() { bad; } }"],
  ["export function f() { bad; }", "@IDEBUG export function f() { bad; }"],
  ["namespace N { export function f() { bad; } }", "namespace N { export @IDEBUG function f() { bad; } }"],
  ["function f() { let v = bad; }", "@IDEBUG function f() { let v = bad; }"],
  ["function f() { bad; } bad;", "@@IDEBUG @IDEBUG function f() { bad; } bad;"],
]) {
  test(`the narrowest place in \`${text}\``, () => assert.equal(plan(text), { text: expected, refused: [] }));
}

test("a message is quoted as far as it is sound, if that is 12 characters", () => {
  assert.is(
    plan("function f() { bad; }", { soundLength: 12 }).text,
    '@IDEBUG(7, "Wrong type h\\u2026") function f() { bad; }',
  );
  assert.match(plan("bad;", { soundLength: 11 }).refused[0].reason, "lost characters");
});

test("an error beside a syntax error gets no @IDEBUG", () => {
  assert.match(plan("bad; class {").refused[0].reason, "its file has a syntax error");
});

for (const [code, reason] of [
  ["ANN_UNUSED_IDEBUG", "another @IDEBUG"],
  ["SYNTAX", "syntax error"],
  ["Linking", "unresolved reference"],
  ["LIMIT", "as a whole"],
  ["ENCODING", "as a whole"],
]) {
  test(`${code} gets no @IDEBUG`, () => {
    const { text, refused } = plan("bad;", { code });
    assert.is(text, "bad;");
    assert.match(refused[0].reason, reason);
  });
}

test.run();
