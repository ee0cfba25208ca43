// What an editor is offered besides annotations: members after @Override, types in arguments, and quick fixes.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { translateDts } from "@n4lint/dts";
import { parse, walk } from "@n4lint/parser";
import { completedPrograms } from "../../../tools/test/support/completions.js";
import { manifest } from "../../../tools/test/support/sandbox.js";
import { MemoryHost, Session } from "../src/index.js";

const FILES = {
  "package.json": manifest({}, { dependencies: { lib: "*", typed: "*" } }),
  "src/own.n4js": `@Binder export class Near {} @Binder class Hidden {} export { Hidden as Renamed };
    @Binder export class Taken {} export class Plain {} export const Binder = undefined;`,
  "src/globals.n4jsd": "@@Global export external public class Everywhere {}",
  "src/local.n4jsd": "/* @@Global */ export external public class Nowhere {}",
  "node_modules/lib/package.json": manifest({}, { name: "lib" }),
  "node_modules/lib/src/far.n4js": `@Binder export public class Far {} @Binder export class Kept {}
    @Final export public class Sealed {}`,
  "node_modules/typed/package.json": JSON.stringify({ name: "typed" }),
  "node_modules/typed/index.d.ts": "export class Typed { readonly size: number; }",
};

function open(text, path = "src/a.n4js") {
  const session = new Session({ host: new MemoryHost(FILES, { translateDts }) });
  session.setText(path, text.replace("▸", ""));
  return session;
}
const complete = (marked) => open(marked).complete("src/a.n4js", marked.indexOf("▸"));

function signaturesAfter(above, head = "class Sub extends Base { @Override ▸ }") {
  const own = complete(`${above} ${head}`).members.filter(({ description }) => !/Object\./.test(description));
  return own.map(({ signature, hasBody }) => signature + (hasBody ? " {}" : ";"));
}

for (const [member, signature] of [
  ["public size: int;", "public size: int;"],
  ["@Internal protected m() {}", "protected m(): void {}"],
  ["set size(value: int) {}", "set size(value: int) {}"],
  ["self(): this { return this; }", "self(): this {}"],
  ["all(): Array<this> { return null; }", "all(): Array<this> {}"],
  ["m(a: int, b: string = '') {}", "m(a: int, b: string = undefined): void {}"],
  ["m({ a }: Object) {}", "m(argument1: Object): void {}"],
  ["<T, U extends Base> m(t: T): U { return null; }", "<T, U extends Base> m(t: T): U {}"],
  ["async m(): Promise<int, any> { return 1; }", "async m(): Promise<int,any> {}"],
  ["*m(): Generator<int, any, any> {}", "* m(): Generator<int,any,any> {}"],
  ["m(lost: Missing) {}", "m(lost: any+): void {}"],
]) {
  test(`\`${member}\` is offered as \`${signature}\``, () =>
    assert.equal(signaturesAfter(`class Base { ${member} }`), [signature]));
}

test("what cannot be overridden by its name is not offered", () =>
  assert.equal(signaturesAfter('class Base { const LIMIT = 1; static make() {} ["a b"]() {} constructor() {} }'), []));

test("after `static`, the static members of the superclass are offered, and those of no interface", () => {
  const above = "interface I { static other() {} } class Base { public static make() {} const LIMIT = 1; m() {} }";
  const head = "class Sub extends Base implements I { make() {} @Override static ▸ }";
  assert.equal(signaturesAfter(above, head), ["make(): void {}"]);
});

test("a setter is offered beside its redefined getter, and a member of two supertypes once", () => {
  const above = "class Base { get a(): int { return 1; } set a(v: int) {} m() {} } interface I { m(); n(); }";
  const head = "class Sub extends Base implements I { @Override get a(): int { return 2; } @Override ▸ }";
  assert.equal(signaturesAfter(above, head).sort(), ["m(): void {}", "n(): void {}", "set a(v: int) {}"]);
});

const typesAt = (marked) =>
  complete(marked)?.types?.map(({ name, kind, import: from }) => [kind, name, from?.specifier].join(" ").trim());

test("a binder is offered with its import if it is exported under its name, and can be seen from here", () =>
  assert.equal(typesAt("class Taken {} @UseBinder(▸) class App {}"), ["class Near own", "class Far lib/far"]));

test("a namespace may hold what fits, and nothing after its dot needs an import", () => {
  const head = 'import * as Own from "own"; namespace N { @Binder export class In {} export class Other {} }';
  assert.equal(typesAt(`${head} @UseBinder(▸) class App<T> {}`).slice(0, 2), ["namespace N", "namespace Own"]);
  assert.equal(typesAt(`${head} @UseBinder(N.▸) class App {}`), ["class In"]);
  assert.equal(typesAt("class Box<T> { @This(T.▸) m() {} }"), []);
});

test("any type is offered where the table sets no condition, also among type arguments", () => {
  for (const marked of ["class Box<T> { @This(▸) m() {} }", "@UseBinder(Array<▸>) class Box<T> {}"]) {
    const types = typesAt(marked);
    assert.equal(
      types.filter((one) => / (?:T|Everywhere|Nowhere|string|Near)\b/.test(one)),
      ["type parameter T", "class Everywhere", "primitive string"],
    );
  }
});

test("no type is offered for a surplus argument, in an unknown annotation or among other values", () => {
  for (const marked of ["@This(A, ▸) function f() {}", "@Zap(▸) class A {}", "@Description(▸) class A {}"])
    assert.is(complete(marked), undefined, marked);
});

test("a type is offered in the annotation that is being written, not in its neighbour", () =>
  assert.equal(typesAt('@Description("a") @UseBinder(Ne▸) @Final class App {}')[0], "class Near own"));

function quickFixes(text) {
  const session = open(text);
  const diagnostics = session.check("src/a.n4js");
  assert.ok(diagnostics.length > 0);
  return diagnostics
    .flatMap((diagnostic) => session.quickFixes(diagnostic))
    .map(({ title, file, safe }) => `${title} in ${file}${safe ? ", safely" : ""}`);
}

for (const [why, text, expected] of [
  ["in the file", "@Final class A {} class B extends A {}", ["Remove @Final from class A in src/a.n4js"]],
  ["installed", 'import { Sealed } from "lib/far"; class B extends Sealed {}', []],
  ["in a .d.ts file", 'import { Typed } from "typed"; class B extends Typed { @Override public size: number; }', []],
  ["what the fix removes", "@StringBased enum E { A } E.A.name;", ["Remove @StringBased in src/a.n4js"]],
  ["mended by a safe fix", "@Final @Final class A {}", ["Remove @Final in src/a.n4js, safely"]],
  ["a declaration", "class A { async *m() {} } class B extends A { async *m() {} }", []],
  ["that of a warning", "class A { constructor(@Spec s: ~i~this) {} } new A({ x: 1 });", []],
  [
    "on its own line",
    "class A {} function f(): () => void { return (@This(A)\nfunction () {}); }",
    ["Remove @This in src/a.n4js"],
  ],
  ["all that holds two lines together", "class A {} function f(): () => void { return @This(A)\nfunction () {}; }", []],
]) {
  test(`quick fixes where the cause is ${why}`, () => assert.equal(quickFixes(text), expected));
}

test("an installed file that is open has its own causes removed", () => {
  const path = "node_modules/lib/src/far.n4js";
  const session = open("@Final class A {} class B extends A {}", path);
  assert.is(session.quickFixes(session.check(path)[0])[0].file, path);
});

test("an annotation is found from its `@` to the end of its name, and an unknown one is not", () => {
  const session = open(" @Timeout(1) @Zap class A {}");
  assert.equal(
    [0, 1, 9, 10, 14].map((offset) => session.annotationAt("src/a.n4js", offset)?.definition.name),
    [undefined, "Timeout", "Timeout", undefined, undefined],
  );
});

test("an @Override that stands on no member leads nowhere", () =>
  assert.equal(open("@Override class A {}").definitionsAt("src/a.n4js", 2), []));

test("an offer goes on after the words that are written, and none replaces the name of a written member", () => {
  const base =
    "abstract class Base { public async load(): void {} public *walk(): int {} public run() {} public n: int; public abstract stop(); }";
  const after = (typed) => signaturesAfter(base, `abstract class Sub extends Base { @Override public ${typed} }`);
  assert.equal(after("async lo▸"), ["load(): Promise<undefined,?> {}"]);
  assert.equal(
    after("*▸").map((one) => one.split(":")[0]),
    ["walk()"],
  );
  assert.equal(
    after("abstract ▸").map((one) => one.at(-1)),
    [";"],
  );
  for (const written of ["ru▸() {}", "n▸: int;", "n▸ = 1;"])
    assert.is(complete(`${base} class Sub extends Base { @Override ${written} }`), undefined);
  const { start, end } = complete("@UseBinder(Grö▸ße) class A {}");
  assert.equal([start, end], [11, 16]);
});

test("a type that the file cannot name is `any+`, and is imported where it can be", () => {
  const host = new MemoryHost({
    "package.json": manifest(),
    "src/b.n4js": `import { Item as Twin } from "c"; export class Item {} export class Tag {} class Own {}
      export class Base { m(a: Item, b: Own, c: Twin, d: Array<Tag>, e: (n: int=) => void): void {} }`,
    "src/c.n4js": "export class Item {}",
  });
  const session = new Session({ host });
  const text = 'import { Base, Tag as Label } from "b"; class Sub extends Base { @Override m }';
  session.setText("src/a.n4js", text);
  const [{ signature, withImports }] = session.complete("src/a.n4js", text.length - 2).members;
  const rest = "b: any+, c: any+, d: Array<Label>, e: {function(int=):void}): void";
  assert.equal([signature, withImports.signature], [`m(a: any+, ${rest}`, `m(a: Item, ${rest}`]);
  assert.is(withImports.edit.text, 'import { Item } from "b";\n');
});

test('an import goes below "use strict"', () => {
  const { types } = complete('"use strict";\n@UseBinder(▸) class A {}');
  assert.is(types.find(({ name }) => name === "Near").import.edit.start, 13);
});

test("in the test programs, no offer adds a syntax error or a type that is not imported, or removes code", () => {
  const all = completedPrograms();
  assert.ok(all.length > 300 && all.some(({ edits }) => edits.length > 1));
  for (const { program, after, edits } of all) {
    const { tree, errors } = parse(after);
    assert.equal([errors, edits.filter(({ start, end }) => end > start)], [[], []], after);
    const [declared, used] = [new Set(), new Set()];
    walk(tree, (node) => {
      if (node.type === "TypeReference") used.add(node.name[0].name);
      else declared.add((node.local ?? node.name)?.name);
    });
    const isExported = (name) =>
      Object.values(program.files).some(
        (text) => !text.includes("@@Global") && new RegExp(`(?:class|interface|enum) ~?${name}\\b`).test(text),
      );
    assert.equal(
      [...used].filter((name) => !declared.has(name) && isExported(name)),
      [],
      after,
    );
  }
});

test.run();
