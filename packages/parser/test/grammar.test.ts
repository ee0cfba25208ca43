import { test } from "uvu";
import * as assert from "uvu/assert";
import fc from "fast-check";
import { readSyntaxTable } from "../../../tools/compiler/recorded/syntax-table.js";
import { SEEDED, tokenSoup } from "../../../tools/test/support/arbitraries.js";
import { brokenInvariant } from "../../../tools/test/support/tree-invariants.js";
import { MAX_DEPTH, parse, parseAnnotation, parseType, walk } from "../src/index.js";

const table = readSyntaxTable("packages/parser/test/syntax.txt");

/** The text of each node of that type, outermost first. */
function texts(source, type) {
  const { tree, errors } = parse(source);
  assert.equal(errors, []);
  const found = [];
  walk(tree, { enter: (node) => void (node.type === type && found.push(source.slice(node.start, node.end))) });
  return found;
}

test("accepts and refuses what the compiler does", () => {
  const differing = table.filter(
    ({ verdict, source }) =>
      verdict !== "invalid" && parse(`${source}\nunresolved;\n`).errors.length > 0 !== (verdict === "refused"),
  );
  assert.equal(differing, []);
  assert.ok(table.filter(({ verdict }) => verdict === "refused").length > 100);
});

test("operators bind as in JavaScript", () => {
  assert.equal(texts("a || b && c == d + e * f - g", "BinaryExpression"), [
    "a || b && c == d + e * f - g",
    "b && c == d + e * f - g",
    "c == d + e * f - g",
    "d + e * f - g",
    "d + e * f",
    "e * f",
  ]);
  assert.equal(texts("a + -b as C", "CastExpression"), ["-b as C"]);
});

test("parentheses are an arrow function only before =>", () => {
  assert.equal(texts("f((a, b), (a = (c) => c) => a, x ? (y) : z, async (a), async (a) => a)", "ArrowFunction"), [
    "(a = (c) => c) => a",
    "(c) => c",
    "async (a) => a",
  ]);
});

test("annotations are found wherever they can stand, in the order of the text", () => {
  const source =
    "@@A @B export @C class K { @D m(@E p = @F function () { let [@G v] = `${{ @H q: @I class {} }}`; }) {} }";
  assert.is(texts(source, "Annotation").join(" "), "@@A @B @C @D @E @F @G @H @I");
});

test("`with` is the old spelling of `implements`", () => {
  assert.equal(texts("class A extends B with I, J {}", "TypeReference"), ["B", "I", "J"]);
});

test("walk leaves a node after its children, and can skip them", () => {
  const events = [];
  walk(parse("f(a); { b }").tree, {
    enter: (node) => node.type !== "BlockStatement",
    leave: (node, parent) => events.push(`${node.type}<${parent?.type}`),
  });
  assert.equal(events, [
    "Identifier<CallExpression",
    "Identifier<CallExpression",
    "CallExpression<ExpressionStatement",
    "ExpressionStatement<Script",
    "Script<undefined",
  ]);
});

test("an annotation's argument is a literal first, and else a type", () => {
  const { tree, errors } = parseAnnotation('@@X(1, "a\\u2026", -1, A<B>)');
  assert.equal(errors, []);
  assert.equal([tree.script, tree.name.name], [true, "X"]);
  assert.equal(
    tree.arguments.map((one) => one.value ?? one.type),
    [1, "a…", "LiteralType", "TypeReference"],
  );
});

test("a type can be parsed alone", () => {
  const { tree } = parseType("~r~A.B<int> with { x?: int } | (A) => B[]");
  assert.equal(
    tree.members.map(({ type }) => type),
    ["TypeReference", "FunctionType"],
  );
  assert.equal([tree.members[0].strategy, tree.members[0].members[0].optional], ["~r~", true]);
  assert.is(parseType("A B").errors[0].message, "Expected the end of the text but found 'B'.");
});

test("only the spec profile allows white space before the arguments", () => {
  assert.equal(
    parse("@Timeout (5) class A {}").errors.map(({ reason }) => reason),
    ["space-before-arguments"],
  );
  assert.equal(parse("@Timeout (5) class A {}", { profile: "spec" }).errors, []);
});

test("nesting and length have limits", () => {
  const nested = (depth) => parse(`${"{".repeat(depth)}${"}".repeat(depth)}`).errors.map(({ reason }) => reason);
  assert.equal([nested(MAX_DEPTH), nested(MAX_DEPTH + 1)], [[], ["too-deep"]]);
  assert.equal(
    parse("a; b;", { maxTokens: 3 }).errors.map(({ reason }) => reason),
    ["too-many-tokens"],
  );
});

test("any text parses without throwing, with ranges nested and in bounds", () => {
  for (const { source } of table) assert.is(brokenInvariant(source), undefined, source);
  fc.assert(
    fc.property(tokenSoup, (text) => assert.is(brokenInvariant(text), undefined)),
    { ...SEEDED, numRuns: 3000 },
  );
});

test("comments come on request, and nothing that only looks like one", () => {
  const text =
    '/** a */ let s = "// no", t = `/* no */${/* b */ 1}`; if (s) {} else /[//]/.test(s); for (const x of /[/*]/) {} // c';
  const { comments, errors } = parse(text, { comments: true });
  assert.equal(
    [errors, comments.map(({ start, end }) => text.slice(start, end))],
    [[], ["/** a */", "/* b */", "// c"]],
  );
  assert.equal(Object.keys(parse(text)), ["tree", "errors"]);
});

test.run();
