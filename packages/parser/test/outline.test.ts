import { test } from "uvu";
import * as assert from "uvu/assert";
import { parse, parseOutline } from "../src/index.js";

for (const body of [
  "",
  "a: int;",
  "/* } */ a; // }\n",
  "'}': \"{\";",
  "a: ~A with { b: ~B with {} };",
  "a = /}/;",
  "a = `}${1}`;",
  "a = '\\'}';",
]) {
  test(`an outline with the body { ${body} } has what a parse has`, () => {
    const text = `class A {${body}} interface B { b; }`;
    const { tree, bodyOf } = parseOutline(text);
    assert.equal(
      tree.body.map((node) => ({ ...node, ...bodyOf(node)?.() })),
      parse(text).tree.body,
    );
    assert.equal(tree.body[1].members, []);
  });
}

test("a text with a syntax error outside of the bodies has no outline", () =>
  assert.equal(
    ["class A {} class", "class A { a;", "class A {} }"].map((text) => parseOutline(text)),
    [undefined, undefined, undefined],
  ));

const passedIn = (text, options) =>
  parseOutline(text, options)
    .passedExports.map(({ name }) => name)
    .join();

function completed(text) {
  const { tree, passedExports, statementOf, bodyOf } = parseOutline(text);
  const body = [...tree.body, ...passedExports.flatMap((passed) => statementOf(passed) ?? [])];
  for (const node of body.map((one) => one.declaration ?? one)) Object.assign(node, bodyOf(node)?.());
  return body.sort((a, b) => a.start - b.start);
}

for (const [text, passed] of [
  ["export external public abstract class A<T, U> extends B implements C, D { a: int; }", "A"],
  ["export interface ~I extends J {\r\n\ta: ~Object with { b };\r\n}", "I"],
  ["export class A\n{}", "A"],
  ['export type T = "a-b" | "c d";', "T"],
  ["export type T = A", "T"],
  ["export public var $v: ~Object with { new(): V; };", "$v"],
  ["export const c: ({@This(W) function(): any});", "c"],
  ["export var a: int; export var b: int; // export var c: int;", "a,b"],
  // These declare more than one name, or another.
  ["export var a: A, b: B;", ""],
  ["export var a: ~A with {}, b: B;", ""],
  ["export class A {} class B {}", ""],
  ["export type T = A\nclass B {}", ""],
  ["export type T = A\rclass B {}", ""],
  ["export type T = A\u2028class B {}", ""],
  ["export type T = A; class B {}", ""],
  ["export type T = A /*\n*/ class B {}", ""],
  ["export const enum E { A }", ""],
  ["export class extends B {}", ""],
  ["export class implements I {}", ""],
  ["export class A\\u0042 {}", ""],
  ["export class Aé {}", ""],
  ["export default class A {}", ""],
  // These end elsewhere than it seems.
  ["export class A extends B<union{C, D}> {}", ""],
  ['export type T = "; export class B {}";', ""],
  ["export type T = '; export class B {}';", ""],
  ["export const c: T = `; export class B {}`;", ""],
  ["export const c: T = /; export class B {}/;", ""],
  ["export class A { a = /}/; }", ""],
  // Annotations are always in the outline, unless they are inside a block.
  ["@Final export class A {}", ""],
  ["export @Final class A {}", ""],
  ["export const c: T = @Final class {};", ""],
  ["namespace N { export class A {} }", ""],
]) {
  test(`the outline of ${JSON.stringify(text)} passes over ${passed || "nothing"}`, () => {
    const followed = `${text}\nexport class Last {}`;
    assert.is(passedIn(text), passed);
    assert.is(passedIn(followed), passed ? `${passed},Last` : "Last");
    assert.equal(completed(followed), parse(followed).tree.body);
  });
}

test("an export that was passed over is what a parse makes of it, also when it has a syntax error", () => {
  for (const text of ["export class A extends {}\nexport class B {}", "export const a: int = 1 ** 2;"]) {
    assert.is(parse(text).errors.length, 1);
    assert.equal(completed(text), parse(text).tree.body);
  }
});

test("no export is passed over in a text that could reach the limit on tokens", () => {
  const text = "export class A {}";
  assert.equal(
    [text.length, text.length - 1].map((maxTokens) => passedIn(text, { maxTokens })),
    ["A", ""],
  );
});

test.run();
