// What an element of a project tells, for each kind of declaration.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { annotationsOf, findAnnotated, openProject } from "@n4lint/api";
import { folder, manifest, project } from "../../../tools/test/support/sandbox.js";

const open = (files, paths = ".") => openProject(paths, { cwd: project(files) });
const namesOf = (found) => (found.elements ?? found).map(({ qualifiedName }) => qualifiedName);

test("each kind has its type or its return type, and its parameters", async () => {
  const opened = await open({
    "src/a.n4js": `function declared(a: int): string? { return ""; }
      let first: Array<int>, second: string;
      let value = { int method(b) { return 1; }, set setter(c: boolean) {}, fn: function named(): any {} };
      type Alias = int; class Empty { none() {} }`,
  });
  const facts = opened.elements().map(({ kind, type, returnType, parameters }) => {
    const described = [type && `is ${type.text}`, returnType && `gives ${returnType.text}`];
    return [kind, ...described, ...parameters.map(({ name }) => name)].filter(Boolean).join(" ");
  });
  assert.equal(facts, [
    "script",
    "function gives string? a",
    "variable statement is Array<int>",
    "variable is Array<int>",
    "variable is string",
    "variable statement",
    "variable",
    "property method gives int b",
    "property setter is boolean c",
    "property",
    "function expression gives any",
    "type alias is int",
    "class",
    "method",
  ]);
});

test("a type that may be absent has the element and the arguments of what it wraps", async () => {
  const opened = await open({ "src/a.n4js": "class Box<T> { m(): Box<T>? { return null; } }" });
  const {
    element,
    arguments: [argument],
  } = opened.elements({ name: "m" })[0].returnType;
  assert.equal([element.name, argument.text, argument.element], ["Box", "T", null]);
});

test("only the top-level declaration of a listed name is exported", async () => {
  const opened = await open({
    "src/a.n4js": `interface Both {} function run() {} class Quiet { run() {} } namespace N { class Both {} }
      export { Both, run };`,
  });
  assert.equal(
    opened.elements().flatMap(({ isExported, kind, name }) => (isExported && name ? `${kind} ${name}` : [])),
    ["interface Both", "function run"],
  );
});

test("the parent of an exported declaration is the script, and it is listed once", async () => {
  const opened = await open({ "src/a.n4js": "@Final export class A {}" });
  assert.equal(
    opened.elements({ name: undefined }).map(({ kind, parent }) => [kind, parent?.kind]),
    [
      ["script", undefined],
      ["class", "script"],
    ],
  );
});

test("an element of a .d.ts file has a place and no node", async () => {
  const opened = await open({
    "package.json": manifest({}, { dependencies: { typed: "*" } }),
    "node_modules/typed/package.json": '{ "name": "typed" }',
    "node_modules/typed/index.d.ts": "export class Base { m(size: number): void; }",
    "src/a.n4js": 'import { Base } from "typed"; class Sub extends Base {}',
  });
  const [base] = opened.elements({ name: "Sub" })[0].supertypes().elements;
  assert.equal([base.file, base.node], ["node_modules/typed/index.d.ts", null]);
});

test("members are ordered by the distance of their type, then by the text, and subtypes by file", async () => {
  const opened = await open({
    "src/b.n4js": 'import { Top } from "top"; class Z extends Top {} class Y extends Top {}',
    "src/a.n4js": 'import { Mid } from "top"; class Low extends Mid { own() {} }',
    "src/top.n4js": "export class Top { z() {} a() {} } export class Mid extends Top { y() {} b() {} }",
  });
  const [low, top] = opened.elements({ name: ["Low", "Top"] });
  assert.equal(namesOf(low.allMembers()).slice(0, 5), ["Low.own", "Mid.y", "Mid.b", "Top.z", "Top.a"]);
  assert.equal(namesOf(top.subtypes({ direct: true })), ["Z", "Y", "Mid"]);
});

test("a member overrides only namesakes of its sort, and all its overriders are found", async () => {
  const opened = await open({
    "src/a.n4js": `class A { m() {} get x(): int { return 1; } }
      class B extends A { m() {} set x(v: int) {} } class C extends A { m() {} } class D extends A { m: int; }`,
  });
  const [method, getter] = opened.elements({ name: "A" })[0].members;
  assert.equal([namesOf(method.overriddenBy()), namesOf(getter.overriddenBy())], [["B.m", "C.m"], []]);
});

test("the subtypes of a built-in type are sought in all projects, and in files without one", async () => {
  const member = (name) => manifest({}, { name, dependencies: { core: "*" } });
  const cwd = folder({
    "package.json": '{ "workspaces": ["core", "one", "two"] }',
    "core/package.json": manifest({}, { name: "core" }),
    "core/src/A.n4js": "export public class A extends Error {}",
    "one/package.json": member("one"),
    "one/src/B.n4js": 'import { A } from "A"; class B extends A {}',
    "two/package.json": member("two"),
    "two/src/C.n4js": 'import { A } from "A"; class C extends A {}',
    "loose.n4js": "class Loose extends Error {}",
  });
  const [type] = (await openProject(["core", "loose.n4js"], { cwd })).elements({ name: "A" });
  assert.equal(namesOf(type.supertypes().elements[0].subtypes()), ["A", "Loose", "B", "C"]);
});

test("an import and a bare export inherit no annotation, but have their own", async () => {
  const files = { "src/a.n4jsd": '@@ProvidedByRuntime import "b"; @Zap import "c"; external class A {} export { A };' };
  const opened = await open(files);
  const kinds = (annotation) => opened.elements({ annotation }).map(({ kind }) => kind);
  assert.equal([kinds("ProvidedByRuntime"), kinds("Zap")], [["script", "class"], ["import"]]);
});

test("uses are found in the order of the text, and a call has no annotations", async () => {
  const cwd = project({ "src/a.n4js": "@Promisify f(); @Final class A {}\n@Promisify g();" });
  const { elements } = await findAnnotated("Final,Promisify", ".", { cwd });
  assert.equal(
    elements.map((one) => [one.annotation, ...Object.keys(annotationsOf(one))]),
    [["Promisify"], ["Final", "Final"], ["Promisify"]],
  );
});

test("no annotation is added where the grammar has no place for one, and removing one there does nothing", async () => {
  const opened = await open({ "src/a.n4js": "enum E { A }" });
  const [literal] = opened.elements({ name: "E" })[0].members;
  assert.throws(() => literal.addAnnotation("Final"), /no annotation can stand on the enum literal A/);
  assert.equal((await opened.write([literal.removeAnnotation("Final")])).changes, []);
});

test("edits of one name are merged as far as they agree", async () => {
  const opened = await open({ "src/a.n4js": "@This(A< int >) function f() {}" });
  const [type] = opened.elements({ name: "f" });
  const outcome = async (...edits) => {
    const { changes, problems } = await opened.write(edits, { write: false });
    return [changes[0]?.after.replace(/\s+function.*/, ""), changes[0]?.count, problems.length];
  };
  assert.equal(await outcome(type.addAnnotation("This(A<int>)")), [undefined, undefined, 0]);
  assert.equal(await outcome(type.addAnnotation("This(B)")), [undefined, undefined, 1]);
  assert.equal(await outcome(type.setAnnotation("This(B)"), type.addAnnotation("This(B)")), ["@This(B)", 1, 0]);
  assert.equal(await outcome(type.setAnnotation("This(B)"), type.removeAnnotation("Final")), ["@This(B)", 1, 0]);
  const groups = ['Group("a")', 'Group("b")'].map((text) => type.setAnnotation(text));
  assert.equal(await outcome(...groups), ['@Group("a")\n@This(A< int >)', 1, 1]);
});

test("a trial that is opened on a file checks that file alone, however its project depends on others", async () => {
  const cwd = folder({
    "package.json": '{ "workspaces": ["*"] }',
    "lib/package.json": manifest({}, { name: "lib" }),
    "lib/src/A.n4js": "export public class A {}",
    "lib/src/Other.n4js": "",
    "app/package.json": manifest({}, { name: "app", dependencies: { lib: "*", plugin: "*" } }),
    "app/src/B.n4js": "",
    "app/src/Other.n4js": "",
    "node_modules/plugin/package.json": manifest({}, { name: "plugin", dependencies: { lib: "*" } }),
    "node_modules/plugin/src/P.n4js": "",
  });
  const opened = await openProject(["lib/src/A.n4js", "app/src/B.n4js"], { cwd });
  assert.equal(opened.check().files, ["app/src/B.n4js", "lib/src/A.n4js"]);
});

test("every variable and property is an element, with or without an annotation", async () => {
  const opened = await open({
    "src/a.n4js":
      "@@Final export public const one = 1, two = { p: 1, ...one }; function f() { const { a, b: [c] } = two; }",
  });
  const variables = opened.elements({ kind: "variable" });
  assert.equal(variables.map(({ name, visibility, parent }) => `${name} ${visibility} ${parent.kind}`).slice(0, 2), [
    "one public variable statement",
    "two public variable statement",
  ]);
  assert.equal(namesOf(variables).slice(2), ["a", "c"]);
  assert.equal(
    opened.elements({ name: "p" }).map(({ kind, parent }) => [kind, parent]),
    [["property", variables[1]]],
  );
  assert.is(opened.elements({ kind: "property spread" }).length, 1);
});

test("a declared type lists all that it names, also as a supertype, a bound or an alias", async () => {
  const opened = await open({
    "src/a.n4js": `class A {} interface B<T> {} class C {} enum D { X }
      type All = (a: A | Gone) => [constructor{C}, B<? extends D>, A];
      class Sub<T extends B<C> = B<D>> extends A implements B<T> {}`,
  });
  const [alias, sub] = opened.elements({ name: ["All", "Sub"] });
  const [{ name, bound, default: initial }] = sub.typeParameters;
  assert.equal(
    [alias.type, ...sub.declaredSupertypes, bound, initial].map(({ named }) => namesOf(named).join("")),
    ["ACBD", "A", "B", "BC", "BD"],
  );
  assert.equal([name, alias.declaredSupertypes], ["T", []]);
});

test.run();
