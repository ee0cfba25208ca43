import { test } from "uvu";
import * as assert from "uvu/assert";
import { applyEdits } from "@n4lint/diagnostics";
import { parse, walk } from "@n4lint/parser";
import { CONSTRAINT_MESSAGES } from "@n4lint/spec";
import { guardFor } from "../src/edit-guard.js";
import { annotationRemovals, insertionAtTop, insertionBefore, inTextOrder, removal } from "../src/edits.js";
import { rulesSurelyQuotedBy } from "../src/idebug/texts.js";
import { listRules, nearestName, rulesQuotedBy } from "../src/index.js";
import { FAMILIES } from "../src/families/index.js";

test("each code is declared once, and has its message either there or in the table", () => {
  const declared = FAMILIES.flatMap(({ rules }) => Object.entries(rules));
  assert.equal(
    declared.map(([code]) => code),
    listRules().flatMap(({ code, isCustom }) => (isCustom ? [] : code)),
  );
  // The rules of the run time share their codes between the table and the code, so the family words them.
  for (const [code, { message }] of declared)
    assert.is(message === undefined, code in CONSTRAINT_MESSAGES && !code.startsWith("RUN_"), code);
});

test("a listed rule has only the optional fields that it sets", () => {
  const fieldsOf = (wanted) => Object.entries(listRules().find(({ code }) => code === wanted)).slice(7, -1);
  assert.equal(fieldsOf("CLF_EXTEND_FINAL"), []);
  assert.equal(fieldsOf("AST_GLOBAL_JS_NAME_CONFLICT"), [["projectType", "runtimeLibrary"]]);
  assert.equal(Object.fromEntries(fieldsOf("CLF_DUP_MODULE")), { isInWorkspace: true, hasOtherCauses: true });
});

test("a message without parts is quoted only by its very text", () => {
  const text = "A provider method must return a value.";
  assert.equal([text, `${text} Or not.`].map(rulesQuotedBy), [["DI_ANN_PROVIDES_METHOD_MUST_RETURN_VALUE"], []]);
});

test("a start that the compiler's other messages share is not surely ours", () =>
  assert.equal(["The method B.m cannot override…", "The method B.m cannot override final…"].map(rulesSurelyQuotedBy), [
    [],
    ["CLF_OVERRIDE_FINAL"],
  ]));

test("of two templates that fit a text, the more specific comes first", () =>
  assert.equal(rulesQuotedBy("The type A is not visible."), ["VIS_ILLEGAL_TYPE_ACCESS", "VIS_ILLEGAL_MEMBER_ACCESS"]));

test("a text is ours only when it is distinctive", () => {
  assert.equal(rulesQuotedBy("The annotation @Zap is not defined."), ["ANN_NOT_DEFINED"]);
  assert.equal(rulesQuotedBy("Cannot extend final…"), ["CLF_EXTEND_FINAL"]);
  for (const foreign of ["…", "The method…", "Type…", "Cannot override…x", "12 is not a subtype of string."])
    assert.equal(rulesQuotedBy(foreign), [], foreign);
});

test("the nearest name forgives case, a slip and a swap, but not another word", () => {
  const names = ["Override", "Final", "Test"];
  assert.equal(
    ["OVERRIDE", "Overide", "Fianl", "Tset", "Zap", "Deprecated"].map((one) => nearestName(one, names)),
    ["Override", "Override", "Final", "Test", undefined, undefined],
  );
});

for (const [marked, expected] of [
  ["a\r\n\t ▸m()", "a\r\n\t @X\r\n\t m()"],
  ["a\r▸m()", "a\r@X\rm()"],
  ["▸m()\r\n", "@X\r\nm()\r\n"],
  ["\ufeff▸m()\n", "\ufeff@X\nm()\n"],
  ["{▸m()}", "{@X m()}"],
  ["{ ▸m() }", "{ @X m() }"],
]) {
  test(`removing undoes inserting in ${JSON.stringify(marked)}`, () => {
    const [start, text] = [marked.indexOf("▸"), marked.replace("▸", "")];
    assert.is(applyEdits(text, [insertionBefore(text, start, "@X")]), expected);
    assert.is(applyEdits(expected, [removal(expected, { start, end: start + 2 })]), text);
  });
}

test("the top is below a hashbang and a header, but above a doc comment", () => {
  const top = (text) => applyEdits(text, [insertionAtTop({ text }, "@@X")]);
  assert.is(top("#!node\n/** A. */\nclass A {}"), "#!node\n@@X\n/** A. */\nclass A {}");
  assert.is(top("/* Licence\n\n */\n\n/** A. */\nclass A {}"), "/* Licence\n\n */\n\n@@X\n/** A. */\nclass A {}");
});

test("the top is after a byte-order mark", () =>
  assert.is(insertionAtTop({ text: "\ufeffclass A {}" }, "@@X").start, 1));

for (const [text, expected] of [
  ["@A @B\nclass C {}", "class C {}"],
  ["@A(/* one */ 1) @B(2 // two\n) class C {}", "/* one */// two\n class C {}"],
  ['@A("/* text */") class C {}', "class C {}"],
  ["let@A c", "let c"],
]) {
  test(`removing the annotations of ${JSON.stringify(text)} keeps all else`, () => {
    const annotations = [];
    walk(parse(text), (node) => void (node.type === "Annotation" && annotations.push(node)));
    assert.is(applyEdits(text, annotationRemovals(text, annotations)), expected);
  });
}

test("at one offset, a script annotation comes first, and a removal last", () => {
  const edits = [
    { start: 0, end: 0, text: "@@X " },
    { start: 0, end: 0, text: "@Y " },
    { start: 0, end: 3, text: "" },
  ];
  assert.equal(inTextOrder(edits.toReversed()), edits);
});

test("the guard lets annotations change, but no name, and refuses a new syntax error", () =>
  assert.equal(
    ["@Final class A {}", "class B {}", "class A {"].map((after) => guardFor("class A {}", "compiler")(after)),
    [undefined, "would alter other code", "would add a syntax error"],
  ));

test.run();
