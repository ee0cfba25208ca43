import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  mayHoldAnnotation,
  mayHoldWord,
  parse,
  parseType,
  SEARCHES_PER_INDEX,
  NameSearch,
  indexKeysFor,
  walk,
  writtenAnnotations,
} from "../src/index.js";

function typesIn(from) {
  const types = [];
  walk(from, (node) => void types.push(node.type));
  return types;
}

test("walk takes the result of a parse for its tree, and a function for `enter`", () => {
  assert.equal(typesIn(parse("class A {}")), ["Script", "ClassDeclaration", "Identifier"]);
  assert.equal(typesIn(parseType("=")), []);
});

test("each annotation is written on one node, and one before `export` on what that declares", () => {
  const found = [];
  const text =
    "@@Global @Singleton export @Final class S { @Inject f; } @Test export { S }; @Internal export const a = 1";
  walk(
    parse(text),
    (node) => void found.push(...writtenAnnotations(node).map(({ name }) => `${node.type} ${name.name}`)),
  );
  assert.equal(found, [
    "Script Global",
    "ClassDeclaration Singleton",
    "ClassDeclaration Final",
    "FieldDeclaration Inject",
    "ExportDeclaration Test",
    "VariableStatement Internal",
  ]);
});

test("the tests that spare a parse say yes to every spelling, and no to a text without", () => {
  const verdicts = (test, word, ...texts) => texts.map((text) => test(text, word));
  assert.equal(
    verdicts(mayHoldAnnotation, "Final", "@Final", "@ \nFinal", "@/* c */Final", "@// c\nFinal", "Final @Test"),
    [true, true, true, true, false],
  );
  assert.equal(verdicts(mayHoldWord, "Map", "Map", "\\u004dap", "Set"), [true, true, false]);
});

test("a name is found as a whole word, before and after the text has an index", () => {
  const names = ["Map", "Ma", "ap", "$a", "a", "Set", "Ä", "xÄy", "zÄ"];
  for (const [text, expected] of [
    ["class Map { $a; xÄy }", [true, false, false, true, false, false, true, true, false]],
    ["class \\u004dap {}", names.map(() => true)],
  ]) {
    const search = new NameSearch(text);
    for (let round = 0; round < SEARCHES_PER_INDEX; round++)
      assert.equal(
        names.map((name) => search.mayHold(indexKeysFor(name))),
        expected,
      );
  }
});

test.run();
