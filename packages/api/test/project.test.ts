import { test } from "uvu";
import * as assert from "uvu/assert";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { annotationsOf, findAnnotated, openProject } from "@n4lint/api";
import { folder, manifest, project, read } from "../../../tools/test/support/sandbox.js";

const SHOP = {
  "src/Item.n4js": `export public interface Priced { price(): int; static cheapest(): int { return 0; } }
export public abstract class Item implements Priced {
  @Override public price(): int { return 1; }
  @Internal protected static count: int;
  abstract label(): string;
}`,
  "src/Gift.n4js": `import { Item } from "Item";
export class Gift extends Item { @Override public price(): int { return 0; } @Override label(): string { return ""; } }
class Voucher extends Gift { @Override public price(): int { return 2; } static cheapest(): int { return 0; } }
export { Voucher };
const limit = 1;`,
};

const open = (files = SHOP) => openProject(".", { cwd: project(files) });
const namesOf = (found) => (found.elements ?? found).map(({ qualifiedName }) => qualifiedName);
const one = (opened, name) => opened.elements({ name })[0];
const failureOf = (work) => {
  try {
    return work();
  } catch ({ name, message }) {
    return `${name}: ${message}`;
  }
};

test("elements are listed by kind, name, annotation and file", async () => {
  const shop = await open();
  assert.equal(shop.files, ["src/Gift.n4js", "src/Item.n4js"]);
  assert.equal(namesOf(shop.elements({ kind: ["class", "interface"] })), ["Gift", "Voucher", "Priced", "Item"]);
  assert.equal(namesOf(shop.elements({ name: "price", file: "src/Item.n4js" })), ["Priced.price", "Item.price"]);
  assert.equal(namesOf(shop.elements({ annotation: "@Internal" })), ["Item.count"]);
  assert.match(
    failureOf(() => shop.elements({ kind: "clas" })),
    /^UsageError: unknown kind "clas"; did you mean "class"/,
  );
});

test("an element is plain data, with a parent and members", async () => {
  const shop = await open();
  const count = one(shop, "Item.count");
  assert.equal(JSON.parse(JSON.stringify(count)), {
    kind: "field",
    name: "count",
    qualifiedName: "Item.count",
    file: "src/Item.n4js",
    range: { start: { line: 4, column: 30 }, end: { line: 4, column: 35 } },
    visibility: "@Internal protected",
    isExported: false,
    isAbstract: false,
    isStatic: true,
  });
  assert.is(count.parent, one(shop, "Item"));
  assert.equal(
    [count.parent.parent.kind, count.parent.parent.parent, count.parent.parent.visibility],
    ["script", null, null],
  );
  assert.equal(namesOf(count.parent.members), ["Item.price", "Item.count", "Item.label"]);
  const those = (fact) => namesOf(shop.elements().filter((element) => element[fact]));
  assert.equal(those("isExported"), ["Gift", "Voucher", "Priced", "Item"]);
  assert.equal(those("isAbstract"), ["Priced.price", "Item", "Item.label"]);
  assert.is(one(shop, "limit").visibility, "private");
});

test("inheritance is followed both ways, the nearest first", async () => {
  const shop = await open();
  assert.equal(namesOf(one(shop, "Priced").subtypes()), ["Item", "Gift", "Voucher"]);
  assert.equal(namesOf(one(shop, "Priced").subtypes({ direct: true })), ["Item"]);
  const supertypes = one(shop, "Voucher").supertypes().elements;
  assert.equal(namesOf(supertypes), ["Gift", "Item", "N4Object", "Priced", "Object"]);
  assert.equal([supertypes[2].file, supertypes[2].range], [null, null]);
  assert.equal(namesOf(one(shop, "Voucher.price").overrides()), ["Gift.price", "Item.price", "Priced.price"]);
  assert.equal(namesOf(one(shop, "Item.price").overriddenBy()), ["Gift.price", "Voucher.price"]);
  assert.equal(namesOf(one(shop, "Item.price").overriddenBy({ direct: true })), ["Gift.price"]);
  assert.equal(namesOf(one(shop, "Voucher.cheapest").overrides()), []);
  assert.equal(namesOf(one(shop, "Gift").allMembers()).slice(0, 3), ["Gift.price", "Gift.label", "Item.count"]);
  assert.equal([one(shop, "Gift").overriddenBy().elements, one(shop, "Gift.price").subtypes().elements], [[], []]);
});

test("subtypes are found in the members of the workspace that depend on the opened one", async () => {
  const member = (name, dependencies) => manifest({}, { name, dependencies });
  const cwd = folder({
    "package.json": JSON.stringify({ workspaces: ["*"] }),
    "core/package.json": member("core", {}),
    "core/src/A.n4js": "export public class A {}",
    "app/package.json": member("app", { core: "*" }),
    "app/src/B.n4js": 'import { A } from "A"; class B extends A {}',
    "other/package.json": member("other", {}),
    "other/src/C.n4js": "class C extends Missing {}",
  });
  const core = await openProject("core", { cwd });
  const { elements, unchecked } = one(core, "A").subtypes();
  assert.equal([elements.map(({ file }) => file), unchecked], [["app/src/B.n4js"], []]);
  assert.match(
    failureOf(() => core.check([elements[0].addAnnotation("Final")])),
    "app/src/B.n4js: it is not among",
  );
  assert.equal(namesOf(one(await openProject("app", { cwd }), "B").supertypes({ direct: true })), ["A"]);
});

test("a supertype that cannot be followed is named in the answer, and a cycle ends", async () => {
  const opened = await openProject(".", {
    cwd: folder({
      "a.n4js": "class A {} class B extends Missing { m() {} } class C extends B {} class D extends D {}",
    }),
  });
  const gaps = ({ unchecked }) => unchecked.map(({ name, reason }) => `${name} ${reason}`);
  assert.equal(gaps(one(opened, "C").supertypes()), ["C unresolved"]);
  assert.equal(gaps(one(opened, "B.m").overrides()), ["B unresolved"]);
  assert.equal(gaps(one(opened, "A").subtypes()), ["B unresolved", "D cycle"]);
  assert.equal(gaps(one(opened, "B").subtypes()), ["D cycle"]);
  assert.equal(namesOf(one(opened, "B").subtypes()), ["C"]);
  assert.equal(namesOf(one(opened, "D").subtypes()), []);
});

test("a type argument leads to its element", async () => {
  const shop = await open({
    ...SHOP,
    "src/Di.n4js":
      'import * as G from "Gift";\n@Binder @Bind(G.Gift, Nothing) @Bind(int | string, N4Object) class Di {}',
  });
  const [first, second] = annotationsOf(one(shop, "Di")).Bind.map(({ values }) => Object.values(values));
  assert.is(first[0].element, one(shop, "Gift"));
  assert.equal([first[0].text, first[1], second[0].element], ["G.Gift", { text: "Nothing", element: null }, null]);
});

test("an edit is checked with nothing written, and then written", async () => {
  const cwd = project({ ...SHOP, "src/Old.n4js": "@Zap class Old {}" });
  const shop = await openProject(".", { cwd });
  const edits = [one(shop, "Gift").addAnnotation("@Final"), one(shop, "Item.price").removeAnnotation("Override")];
  assert.equal(
    edits.map(({ title }) => title),
    ["Add @Final", "Remove @Override"],
  );
  const { introduced, diagnostics } = shop.check(edits);
  assert.equal(
    introduced.map(({ code }) => code),
    ["CLF_EXTEND_FINAL", "CLF_OVERRIDE_ANNOTATION"],
  );
  assert.is(diagnostics.length, 3);
  assert.equal([shop.check().introduced, read(cwd, "src/Gift.n4js")], [[], SHOP["src/Gift.n4js"]]);
  const { changes, problems } = await shop.write(edits);
  assert.equal(
    [changes.map(({ file, count }) => [file, count]), problems],
    [
      [
        ["src/Gift.n4js", 1],
        ["src/Item.n4js", 1],
      ],
      [],
    ],
  );
  assert.match(read(cwd, "src/Gift.n4js"), /@Final\s+export class Gift/);
  assert.is(read(cwd, "src/Item.n4js"), SHOP["src/Item.n4js"].replace("@Override ", ""));
});

test("an edit repeats only what is repeatable, and may replace an annotation", async () => {
  const cwd = folder({ "a.n4js": "@Timeout(1) @Final class A {}" });
  const opened = await openProject(".", { cwd });
  const type = one(opened, "A");
  assert.equal((await opened.write([type.addAnnotation("Final"), type.removeAnnotation("Internal")])).changes, []);
  const added = ["Timeout(2)", "Timeout(3)", 'Group("a")', 'Group("b")'].map((text) => type.addAnnotation(text));
  await opened.write([...added, type.removeAnnotation("@Timeout")]);
  assert.equal(read(cwd, "a.n4js").match(/@\S+/g).sort(), ["@Final", '@Group("a")', '@Group("b")', "@Timeout(2)"]);
});

test("a script's annotation goes to the top, and an indented element keeps its indentation", async () => {
  const cwd = folder({ "a.n4js": "class A {\n  @Final\n  m() {}\n}\n" });
  const opened = await openProject(".", { cwd });
  const [[script], method] = [opened.elements({ kind: "script" }), one(opened, "A.m")];
  await opened.write([
    script.addAnnotation("StaticPolyfillAware"),
    method.removeAnnotation("Final"),
    method.addAnnotation("TestAPI"),
  ]);
  assert.is(read(cwd, "a.n4js"), "@@StaticPolyfillAware\nclass A {\n  @TestAPI\n  m() {}\n}\n");
});

test("what is no annotation or no edit is refused", async () => {
  const shop = await open();
  for (const text of ["", "Final class X {}", "Timeout("])
    assert.match(
      failureOf(() => one(shop, "Gift").addAnnotation(text)),
      /^UsageError: .* is not one annotation/,
    );
  assert.match(
    failureOf(() => shop.check([{ title: "Add @Final" }])),
    "an edit must come from addAnnotation",
  );
});

test("a file with a syntax error, or one that has changed since, is left alone", async () => {
  const cwd = folder({ "a.n4js": "class A {} let = ;", "b.n4js": "class B {}" });
  const opened = await openProject(".", { cwd });
  const edits = opened.elements({ kind: "class" }).map((type) => type.addAnnotation("Final"));
  assert.match(opened.problems[0].message, "it has a syntax error, so elements may be missing");
  writeFileSync(join(cwd, "b.n4js"), "class Other {}");
  const { changes, problems } = await opened.write(edits);
  assert.equal([changes, problems.map(({ file }) => file)], [[], ["a.n4js", "b.n4js"]]);
  assert.equal([read(cwd, "a.n4js"), read(cwd, "b.n4js")], ["class A {} let = ;", "class Other {}"]);
});

test("findAnnotated takes several names, and names the classes that it cannot follow", async () => {
  const cwd = project({ ...SHOP, "src/Lost.n4js": "@Final class Lost extends Missing {}" });
  for (const names of ["Final, @Internal", ["Final", "Internal"]]) {
    const { elements, unchecked } = await findAnnotated(names, ".", { cwd });
    assert.equal(
      elements.map(({ name, annotation, visibility }) => [name, annotation, visibility]),
      [
        ["Item.count", "Internal", "@Internal protected"],
        ["Lost", "Final", "private"],
      ],
    );
    assert.is(unchecked, undefined);
  }
  const { unchecked } = await findAnnotated("Internal", ".", { cwd, subclasses: true });
  assert.equal(
    unchecked.map(({ name, supertype }) => [name, supertype]),
    [["Lost", "Missing"]],
  );
});

test.run();
