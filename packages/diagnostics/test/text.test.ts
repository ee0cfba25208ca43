import { test } from "uvu";
import * as assert from "uvu/assert";
import fc from "fast-check";
import { SEEDED } from "../../../tools/test/support/arbitraries.js";
import { applyEdits, compatibleFixes, LineIndex, matchIdebugs } from "../src/index.js";
import { idebugTextMatches } from "../src/idebug.js";

test("LF, CRLF and CR end a line; U+2028 does not, and a BOM takes no column", () => {
  const text = "\ufeffa\nb\r\nc\rd\u2028😀e";
  const lines = new LineIndex(text);
  const positions = [..."abcde"].map((letter) => lines.positionAt(text.indexOf(letter)));
  assert.is(positions.map(({ line, column }) => `${line}:${column}`).join(" "), "1:1 2:1 3:1 4:1 4:5");
  assert.is(positions.map((position) => text[lines.offsetAt(position)]).join(""), "abcde");
  assert.equal(
    [lines.offsetAt({ line: 2, column: 99 }), lines.offsetAt({ line: 99, column: 1 })],
    [text.indexOf("\r"), text.length],
  );
});

test("an index answers alike, whatever it was asked before", () => {
  const text = "a\nbb\r\n\ncc\n";
  const whole = new LineIndex(text);
  assert.is(whole.lineCount, 5);
  for (let at = 0; at <= text.length + 1; at++) {
    assert.equal(new LineIndex(text).positionAt(at), whole.positionAt(at));
    assert.equal(new LineIndex(text).lineSpan(at), whole.lineSpan(at));
    assert.is(new LineIndex(text).offsetAt({ line: at, column: 9 }), whole.offsetAt({ line: at, column: 9 }));
  }
});

test("edits apply in any order, and overlaps are refused or dropped", () => {
  const edit = (start, end, text) => ({ start, end, text });
  assert.is(applyEdits("abc", [edit(2, 3, "C"), edit(0, 0, "1"), edit(0, 0, "2")]), "12abC");
  assert.throws(() => applyEdits("abc", [edit(0, 2, ""), edit(1, 3, "")]), /overlaps/);
  const fixes = [[edit(1, 3, "")], [edit(0, 2, "")], [edit(2, 3, "")]].map((edits) => ({ edits }));
  assert.equal(compatibleFixes(fixes), [fixes[1], fixes[2]]);
});

test("a text matches in full, or by its start when it ends in …", () => {
  assert.equal(
    ["ab", "a…", "…", "a", "a...", "a…b", "Ab"].map((text) => idebugTextMatches(text, "ab")),
    [true, true, true, false, false, false, false],
  );
});

test("matching equals a naive model: the innermost scope, then the first", () => {
  // The halves, quarters and so on of 0 to 16 nest as elements do.
  const scope = fc
    .tuple(fc.constantFrom(16, 8, 4, 2), fc.nat(15))
    .map(([size, at]) => ({ start: at - (at % size), end: at - (at % size) + size }));
  const word = fc.string({ unit: fc.constantFrom("a", "b", "…"), maxLength: 3 });
  const patterns = fc.array(fc.record({ scope, text: fc.option(word, { nil: undefined }) }), { maxLength: 12 });
  const errors = fc.array(
    fc.tuple(fc.nat(15), fc.nat(3), word).map(([start, length, message]) => ({ start, end: start + length, message })),
  );
  const naive = (all, { start, end, message }) =>
    all
      .filter(
        ({ scope, text }) =>
          scope.start <= start &&
          start < scope.end &&
          end <= scope.end &&
          text !== undefined &&
          idebugTextMatches(text, message),
      )
      .sort((a, b) => a.scope.end - a.scope.start - (b.scope.end - b.scope.start))[0];
  fc.assert(
    fc.property(patterns, errors, (all, found) =>
      assert.equal(
        matchIdebugs(all, found).map((one) => all.indexOf(one)),
        found.map((error) => all.indexOf(naive(all, error))),
      ),
    ),
    { ...SEEDED, numRuns: 2000 },
  );
});

test.run();
