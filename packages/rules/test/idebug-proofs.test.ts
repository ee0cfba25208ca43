import { test } from "uvu";
import * as assert from "uvu/assert";
import { applyEdits } from "@n4lint/diagnostics";
import { Hierarchy, summarize } from "@n4lint/model";
import { checkModule, planIdebugs } from "../src/index.js";
import { lastLineQuotedIn, lineKeeper } from "../src/quoted-lines.js";

function check(text, outside?, profile?) {
  const module = summarize(text, { profile });
  return checkModule(module, new Hierarchy(module.place.project), outside);
}

const AROUND = `
function one(a) {} function two(a, b) {} function three(a, b, c) {} function upToTwo(a, b = 1) {}
class One { constructor(a) {} } class Two { constructor(a, b) {} } abstract class Abstract {} interface I {}
const top = 1;`;
const inFunction = (message, body) => `@IDEBUG(1, "${message}") async function f(p) { ${body} }${AROUND}`;
const onClass = (message, rest) => `@IDEBUG(1, "${message}") class C ${rest}${AROUND}`;

for (const [write, message, stale, notStale] of [
  [
    inFunction,
    "Incorrect number of arguments: expected 1, got 2.",
    ["", "p(1);", "p(1, 2, 3);", "two(1, 2);", "new Two(1, 2);", "three(1, 2);", "void p(1);"],
    [
      "p(1, 2);",
      "p.m(1, 2);",
      "one(1, 2);",
      "new One(1, 2);",
      "upToTwo(1, 2);",
      "p(...p);",
      "await (p(1));",
      "@Promisify p(1);",
      "p`a`;",
      "const two = p; two(1, 2);",
      "new two(1, 2);",
      "Two(1, 2);",
      "gone(1, 2);",
    ],
  ],
  [inFunction, "Incorrect number of arguments: expected 3, got 2.", ["upToTwo(1, 2);"], ["three(1, 2);"]],
  [inFunction, "Incorrect number of arguments: exp…", ["p + 1;"], ["two(1, 2);"]],
  [inFunction, "Incorrect number of…", [], [""]],
  [
    inFunction,
    "Incorrect number of type arguments for class Pair: expected 2, got 1.",
    ["let a: Map<int, int>;"],
    ["let a: Array<int>;", "let a: int[];", "let a: [int];", "p.<int>m();"],
  ],
  [inFunction, "Not a function or method: int.", ["p.m;"], ["p();", "new p();", "p``;"]],
  [inFunction, "Cannot cast from A to B", ["p;"], ["p as int;"]],
  [
    inFunction,
    "Variable a cannot hold destructured value of …",
    ["p;"],
    ["let [a] = p;", "let { a } = p;", "[p] = p;", "({ p } = p);"],
  ],
  [inFunction, "Return statement must have an expression of type int", ["return 1;"], ["return;"]],
  [
    inFunction,
    "Missing return or throw statement.",
    ["return 1;", "throw p;"],
    ["", "return;", "if (p) return 1;", "return () => {};", "return () => 1;"],
  ],
  [inFunction, "Cannot instantiate interface I.", ["new One(1);", "p();"], ["new I();", "new Abstract();", "new p();"]],
  [
    inFunction,
    "Variable v duplicates variable v (line 1).",
    ["let v = p.v; v = 'v';"],
    ["let v; let v;", "let v; function g(v) {}", "let v = { [p]: 1 };"],
  ],
  [inFunction, "Variable arguments duplicates variable …", [], ["let arguments;"]],
  [
    inFunction,
    "Const variable n is read-only.",
    ["let n; n = 1;", "let [n] = p; n++;", "p = 1;", "const n = 1; -n; n + 1;"],
    [
      "const n = 1; n = 2;",
      "const [n] = p; n--;",
      "top = 2;",
      "p.n = 1;",
      "const n = 1; for (n of p);",
      "function n() {} n = 1;",
    ],
  ],
  [
    onClass,
    "Must explicitly invoke constructor of super class One.",
    ["extends One { constructor() { super(1); } m() {} }"],
    ["extends One { constructor() { one(1); let a; } }", "extends One { ['constructor']() {} }"],
  ],
  [
    onClass,
    "The method m (line 1) duplicates method m (line 1).",
    ["{ m() {} n() {} }"],
    ["{ m() {} m() {} }", "{ m() {} 'm'() {} }", "{ m() {} } @Polyfill class D {}"],
  ],
  [
    onClass,
    "The method C.m cannot reduce the visibility of method One.m.",
    ["{ public m() {} }"],
    ["{ m() {} }", "{ @Internal public m() {} }", "implements I {}"],
  ],
]) {
  const isStale = (code) => check(write(message, code)).idebugs[0].state === "stale";
  test(`what rules out "${message}"`, () => {
    assert.equal([...stale, ...notStale].filter(isStale), stale);
  });
}

const FINAL = "@Final class Base {}\n";
const fixed = (text, { fix }) => applyEdits(text, fix.edits);

test("the silence of the spec profile proves nothing", () => {
  const text = `@IDEBUG(1, "Cannot extend final class Base.") class A {}`;
  assert.is(check(text).idebugs[0].state, "stale");
  assert.is(check(text, undefined, "spec").idebugs[0].state, "unverified");
});

test("an unverified @IDEBUG is a warning that says so", () => {
  const [{ severity, message, unverified }] = check(`@IDEBUG(4, "a is not a subtype of b.") class A {}`).findings;
  assert.equal([severity, unverified], ["warning", true]);
  assert.is(message, "Not verified: n4lint cannot tell whether bug IDEBUG-4 still occurs here.");
});

test("one whose message has changed is kept, and the fix quotes the new one", () => {
  const text = `${FINAL}@IDEBUG(1, "The annotation @Old is not defined.") @New class A {}`;
  const { idebugs, findings } = check(text);
  assert.equal([idebugs[0].state, idebugs[0].removable], ["stale", false]);
  assert.is(findings[0].fix.safe, false);
  assert.is(fixed(text, findings[0]), text.replace("@Old", "@New"));
  assert.is(findings[1].fix, undefined);
});

test("of two with one changed message, only the first quotes it", () => {
  const idebug = `@IDEBUG(1, "The annotation @Old is not defined.")`;
  assert.equal(
    check(`${idebug} ${idebug} @New class A {}`).findings.map(({ fix }) => fix !== undefined),
    [true, false, false],
  );
});

test("one beside an unrelated error is kept, with no fix", () => {
  const [{ fix, help }] = check(inFunction("Cannot cast from A to B", "let s: string = 12;")).findings;
  assert.is(fix, undefined);
  assert.is(help, "It is not removed, because its element still has an error: 12 is not a subtype of string.");
});

test("a log's verdict against n4lint's own is reported, and removes only if it is current", () => {
  const message = "No matching error found, apparently bug IDEBUG-1 has been fixed or does not occur here.";
  const findings = [{ code: "ANN_UNUSED_IDEBUG", severity: "error", message, start: 1, end: 7 }];
  for (const text of [
    inFunction("12 is not a subtype of string.", "let s: string = 12;"),
    `@IDEBUG(1, "Cannot extend final class Base.") class A extends Base {}\n${FINAL}`,
  ])
    for (const current of [false, true]) {
      const [{ state, removable }] = check(text, { findings, complete: false, judged: true, current }).idebugs;
      assert.equal([state, removable], ["stale", current]);
    }
});

test("a new @IDEBUG quotes no line, and takes no other's match", () => {
  const errorAt = (text, name, line) => ({
    code: "COMPILER",
    severity: "error",
    message: `The method m (line ${line}) is bad.`,
    start: text.indexOf(name),
    end: text.indexOf(name) + 1,
  });
  const plain = "function f() { x; y; }";
  const { edits } = planIdebugs(summarize(plain), [errorAt(plain, "x", 1), errorAt(plain, "y", 2)], "5");
  assert.is(applyEdits(plain, edits), `@IDEBUG(5, "The method m (line \\u2026")\n${plain}`);

  const text = `@IDEBUG(1, "The method m (line 1) is bad.") ${plain}`;
  const plan = planIdebugs(summarize(text), [errorAt(text, "y", 2)], "5", { matched: [errorAt(text, "x", 1)] });
  assert.equal([plan.edits, plan.refused[0].reason], [[], "another @IDEBUG would lose its match"]);
});

test("edits up to a quoted line move no line", () => {
  assert.is(
    lastLineQuotedIn(`@IDEBUG(1, "a (line 12) b in line 3") @Other(1, "line 40") class A { s = "line 50"; }`),
    12,
  );
  const text = "a\r\nb\r\nc\r\n";
  const kept = (start, end, inserted, line = 2) => {
    const edits = lineKeeper(text, () => line)([{ start, end, text: inserted }]);
    return edits && applyEdits(text, edits);
  };
  assert.is(kept(3, 3, "@X\r\n\t"), "a\r\n@X b\r\nc\r\n");
  assert.is(kept(4, 4, "\r\n@X"), "a\r\nb @X\r\nc\r\n");
  assert.is(kept(6, 6, "@X\r\n"), "a\r\nb\r\n@X\r\nc\r\n");
  assert.is(kept(0, 0, "@X\r\n", 0), `@X\r\n${text}`);
  assert.is(kept(0, 3, ""), "\r\nb\r\nc\r\n");
  assert.is(kept(0, 0, "// why\r\n"), undefined);
});

test.run();
