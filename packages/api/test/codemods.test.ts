import { test } from "uvu";
import * as assert from "uvu/assert";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fixText, openProject, UsageError } from "@n4lint/api";
import { folder, manifest, project, read } from "../../../tools/test/support/sandbox.js";

const open = (text, options) => openProject(".", { cwd: project({ "src/a.n4js": text }), ...options });
const named = (opened, name) => opened.elements({ name })[0];

async function edited(text, makeEdits) {
  const opened = await open(text);
  const { changes, problems } = await opened.write(makeEdits(opened.elements({ kind: "class" })[0], opened), {
    write: false,
  });
  return [changes[0]?.after, ...problems.map(({ message }) => message)];
}

for (const [text, method, annotation, after] of [
  ["@Timeout(5) @Final class A {}", "setAnnotation", "@Timeout(9)", "@Timeout(9) @Final class A {}"],
  ["@Timeout(/* s */ 5) class A {}", "setAnnotation", "@Timeout(9)", "@Timeout(9) /* s */ class A {}"],
  ["@Final class A {}", "setAnnotation", "@Timeout(9)", "@Timeout(9)\n@Final class A {}"],
  ['@Group("a") @Final class A {}', "setAnnotation", '@Group("c")', '@Group("c") @Final class A {}'],
  ["@Group('a') @Group('b') class A {}", "removeAnnotation", '@Group("b")', "@Group('a') class A {}"],
  ["@Group('a') @Group('b') class A {}", "removeAnnotation", "Group", "class A {}"],
  ["@Group('a') class A {}", "removeAnnotation", "@Group('b')", undefined],
  ["@Timeout( 5 ) class A {}", "addAnnotation", "@Timeout(5)", undefined],
]) {
  test(`${method}(${annotation}) on ${text}`, async () =>
    assert.equal(await edited(text, (type) => [type[method](annotation)]), [after]));
}

test("an annotation that is there with other arguments is a problem, and the other edits are made", async () => {
  const [after, problem] = await edited("@Timeout(5) class A {}", (type) => [
    type.addAnnotation("@Timeout(9)"),
    type.addAnnotation("Final"),
  ]);
  assert.is(after, "@Final\n@Timeout(5) class A {}");
  assert.match(problem, "@Timeout(9) was not added to A");
});

const RETURNED = "function f() {\n  return @This(Object)\n    function () {};\n}";

test("neither an edit nor a fix leaves a bare return", async () => {
  const removal = (_, opened) => [opened.elements({ annotation: "This" })[0].removeAnnotation("This")];
  assert.equal(await edited(RETURNED, removal), [undefined, "the edits would alter other code, so it was left alone"]);
  const misplaced = RETURNED.replace("This(Object)", "Override");
  assert.is(fixText(misplaced, { unsafe: true }).text, misplaced);
});

test("fixes go on for as many rounds as they need", () => {
  const text = Array.from({ length: 64 }, (_, index) => `enum E${index} { A } let s${index}: string = E${index}.A;`);
  assert.equal(fixText(text.join("\n"), { unsafe: true }).diagnostics, []);
});

for (const [opening, writing] of [
  [{ write: false }, undefined],
  [{}, { write: false }],
]) {
  test(`write: false given to ${writing ? "write" : "openProject"} only returns the changes`, async () => {
    const cwd = project({ "src/a.n4js": "class A {}" });
    const opened = await openProject(".", { cwd, ...opening });
    const { changes } = await opened.write([named(opened, "A").addAnnotation("Final")], writing);
    assert.equal([changes.length, read(cwd, "src/a.n4js")], [1, "class A {}"]);
  });
}

for (const [what, mistake, message] of [
  ["a key of a filter", (opened) => opened.elements({ annotations: "Final" }), 'did you mean "annotation"?'],
  ["a filter that is no object", (opened) => opened.elements("class"), "filter must be an object"],
  ["a filter's value", (opened) => opened.elements({ name: 1 }), "name must be a string"],
  ["a name in a filter", (opened) => opened.elements({ annotation: "Finall" }), 'did you mean "Final"?'],
  ["a name to add", (opened) => named(opened, "A").addAnnotation("Finall"), 'did you mean "Final"?'],
  ["a name to remove", (opened) => named(opened, "A").removeAnnotation("Finall"), 'did you mean "Final"?'],
  ["a missing annotation", (opened) => named(opened, "A").addAnnotation(undefined), "undefined is not one annotation"],
  ["an option of write", (opened) => opened.write([], { wirte: false }), 'did you mean "write"?'],
  ["an option of subtypes", (opened) => named(opened, "A").subtypes({ direkt: true }), 'did you mean "direct"?'],
  ["an option of openProject", () => open("", { profil: "spec" }), 'did you mean "profile"?'],
  ["an edit outside a list", (opened) => opened.check(named(opened, "A").addAnnotation("Final")), "must be a list"],
]) {
  test(`a mistake in ${what} throws`, async () => {
    const error = await open("class A {}")
      .then(mistake)
      .catch((thrown) => thrown);
    assert.instance(error, UsageError);
    assert.match(error.message, message);
  });
}

test("a name that only the code has can be found and removed", async () => {
  assert.equal(
    await edited("@Zap class A {}", (_, opened) =>
      opened.elements({ annotation: "Zap" }).map((one) => one.removeAnnotation("Zap")),
    ),
    ["class A {}"],
  );
});

test("check reaches the members that depend on the opened one, and no others", async () => {
  const cwd = folder({
    "package.json": '{ "workspaces": ["*"] }',
    "lib/package.json": manifest({}, { name: "lib" }),
    "lib/src/A.n4js": "export public class A {}",
    "app/package.json": manifest({}, { name: "app", dependencies: { lib: "*" } }),
    "app/src/B.n4js": 'import { A } from "lib/A"; class B extends A {}',
    "other/package.json": manifest({}, { name: "other" }),
    "other/src/C.n4js": "",
  });
  const opened = await openProject("lib", { cwd });
  const { introduced, files } = opened.check([named(opened, "A").addAnnotation("Final")]);
  assert.equal([introduced.map(({ file }) => file), files], [["app/src/B.n4js"], ["app/src/B.n4js", "lib/src/A.n4js"]]);
});

test("check keeps to the files and the folder of the opening, and names what has changed", async () => {
  const cwd = project({ "src/a.n4js": "class A {} class B extends A {}", "src/b.n4js": "", "src/c.n4js": "" });
  const home = process.cwd();
  process.chdir(cwd);
  const opened = await openProject(".").finally(() => process.chdir(home));
  writeFileSync(join(cwd, "src/b.n4js"), "@Zap class Z {}");
  rmSync(join(cwd, "src/c.n4js"));
  const { diagnostics, problems } = opened.check([named(opened, "A").addAnnotation("Final")]);
  assert.equal(
    [diagnostics.map(({ code }) => code), problems.map(({ file }) => file)],
    [["CLF_EXTEND_FINAL"], ["src/b.n4js", "src/c.n4js"]],
  );
});

test("an error whose quoted line has moved is not introduced", async () => {
  const cwd = project({
    "src/base.n4js": "export class A { m() {} }",
    "src/a.n4js": 'import * as base from "base";\nclass Leaf {}\nclass A extends base.A { m() {} }',
  });
  const opened = await openProject(".", { cwd });
  const { diagnostics, introduced } = opened.check([named(opened, "Leaf").addAnnotation("Final")]);
  assert.match(diagnostics[0].message, "(line 4)");
  assert.equal(introduced, []);
});

test("elements have their declared types, parameters, literals, project and node", async () => {
  const opened = await open(`enum State { OPEN, DONE }
    class Box<T> { items: Box<State>[]; get size(): int { return 0; } set size(value: int) {} bare; put(item: T, ...more): State { return null; } }
    export const box: Box<State | int> = null;`);
  const brief = (type) => type && [type.text, type.element?.name ?? null, ...type.arguments.map(brief)];
  const [items, getter, setter, bare, put] = named(opened, "Box").members;
  assert.equal(brief(items.type), ["Box<State>[]", "Array", ["Box<State>", "Box", ["State", "State"]]]);
  assert.equal(brief(named(opened, "box").type), ["Box<State | int>", "Box", ["State | int", null]]);
  assert.equal(
    [getter, setter, bare, put].map(({ type, returnType }) => [type?.text, returnType?.text]),
    [
      ["int", undefined],
      ["int", undefined],
      [undefined, undefined],
      [undefined, "State"],
    ],
  );
  assert.equal(
    put.parameters.map(({ name, type, parent }) => [name, type?.text, parent === put]),
    [
      ["item", "T", true],
      ["more", undefined, true],
    ],
  );
  assert.is(opened.elements({ kind: "parameter" })[1], put.parameters[0]);
  assert.equal(
    named(opened, "State").members.map(({ kind, qualifiedName, node }) => [kind, qualifiedName, node.type]),
    ["OPEN", "DONE"].map((name) => ["enum literal", `State.${name}`, "EnumLiteral"]),
  );
  assert.equal(
    [put.node.type, Object.keys(put.project), "node" in JSON.parse(JSON.stringify(put))],
    ["MethodDeclaration", ["name", "vendorId"], false],
  );
  const [root] = named(opened, "Box").supertypes().elements;
  assert.equal([root.node, root.project], [null, null]);
});

test("a plain parameter takes an annotation", async () => {
  const addSpec = (_, opened) => [opened.elements({ kind: "parameter" })[0].addAnnotation("Spec")];
  assert.equal(await edited("class A { constructor(s: ~i~this) {} }", addSpec), [
    "class A { constructor(@Spec s: ~i~this) {} }",
  ]);
});

test.run();
