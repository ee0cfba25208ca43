import { test } from "uvu";
import * as assert from "uvu/assert";
import { parse, walk } from "../src/index.js";

/** Each `^^^ message` line marks the one error of the line above it. The annotation `@After` must still be found. */
function recovers(name, marked) {
  test(name, () => {
    let source = "";
    const expected = [];
    let lineStart = 0;
    for (const line of marked.split("\n")) {
      const mark = /^( *)(\^+) (.*)/.exec(line);
      if (mark) expected.push([lineStart + mark[1].length, mark[2].length, mark[3]]);
      else [lineStart, source] = [source.length, `${source}${line}\n`];
    }
    const { tree, errors } = parse(source);
    assert.equal(
      errors.map(({ start, end, message }) => [start, end - start, message]),
      expected,
    );
    const annotations = [];
    walk(tree, { enter: (node) => void (node.type === "Annotation" && annotations.push(node.name.name)) });
    assert.is(annotations.filter((one) => one === "After").length, source.split("@After").length - 1);
  });
}

recovers(
  "a broken statement",
  `
let a = (1 + ;
             ^ Expected an expression but found ';'.
@After class A {}`,
);

recovers(
  "two mistakes in neighbouring members",
  `
class A {
  a: = 1;
     ^ Expected a type but found '='.
  b(p q) { if (p) { return; } }
      ^ Expected ',' or ')' but found 'q'.
  @After c() {}
}`,
);

recovers(
  "a mistake in a body keeps the method",
  `
class A { @After m() { f(1 2); } @After n() {} }
                           ^ Expected ',' or ')' but found '2'.`,
);

recovers(
  "a missing brace after a method",
  `
class A {
  m() {
    if (a) {
      f();
  }
  @After n() {}
  ^ Expected '}' but found '@'.
}`,
);

recovers(
  "a missing brace after a class",
  `
class A {
  m() {}
@After export class B {}
^ Expected '}' but found '@'.`,
);

recovers(
  "a stray brace",
  `
function f() {}}
               ^ Expected an expression but found '}'.
@After class A {}`,
);

recovers(
  "a broken class head",
  `
class A extends {
                ^ Expected a type but found '{'.
  m() { return "}"; }
}
@After class B {}`,
);

recovers(
  "a broken for header",
  `
for (let i = ; i < 1; i++) { f(); }
             ^ Expected an expression but found ';'.
@After class A {}`,
);

recovers(
  "a mistake inside a template",
  `
let a = \`\${b c} } \${/}/}\`;
             ^ Expected '}' but found 'c'.
@After class A {}`,
);

recovers(
  "a mistake in an object literal over several lines",
  `
let a = {
  b: 1
  c: 2,
  ^ Expected ',' or '}' but found 'c'.
};
@After class A {}`,
);

recovers(
  "an unclosed string",
  `
@Description("oops) class A {}
             ^^^^^^^^^^^^^^^^^ This string is not closed on its line.
@After class B {}`,
);

recovers(
  "typographic quotes",
  `
@Description(“text”) class A {}
             ^ The typographic quote “ (U+201C) cannot delimit a string; use a straight " or '.
@After class B {}`,
);

recovers(
  "JavaScript that N4JS lacks is named, and still understood",
  `
let a = 2 ** f(@After function () {});
          ^^ N4JS has no ** operator; use Math.pow.
try {} catch {}
             ^ In N4JS 'catch' needs a variable, as in 'catch (e)'.`,
);

test("an unclosed comment inside blocks is one error", () => {
  assert.equal(
    parse("class A { m() { /* open").errors.map(({ message }) => message),
    ["This comment is never closed."],
  );
});

test.run();
