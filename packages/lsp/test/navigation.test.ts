import { test } from "uvu";
import * as assert from "uvu/assert";
import { join } from "node:path";
import { LspClient, uriOf } from "../../../tools/test/support/lsp-client.js";
import { CLI, project } from "../../../tools/test/support/sandbox.js";

const cwd = project({
  "src/Base.n4js":
    "@Final export class Base { m() {} }\nexport interface Named { m(); }\nexport namespace Shop { export enum Size { S } }",
});
const [BASE, USE] = [join(cwd, "src/Base.n4js"), join(cwd, "src/Use.n4js")];
const IMPORTS = 'import { Base, Named, Shop } from "Base"; import * as All from "Base";\n';
const client = new LspClient(CLI);

test.before(async () => {
  await client.initialize(
    { textDocument: { hover: { contentFormat: ["markdown"] }, publishDiagnostics: { relatedInformation: true } } },
    null,
  );
  await client.open(USE, "");
});
test.after(() => client.stop());

/** Asks at the `|` of a line that follows the imports. */
async function ask(method, marked) {
  await client.change(USE, IMPORTS + marked.replace("|", ""));
  return client.request(USE, method, { position: { line: 1, character: marked.indexOf("|") } });
}
const placesOf = (locations) => locations.map(({ uri, range: { start } }) => [uri, start.line, start.character]);
const labelsAt = async (marked) => (await ask("completion", marked)).map(({ label }) => label);

test("the related information of a diagnostic leads to its cause", async () => {
  const [{ relatedInformation }] = await client.change(USE, `${IMPORTS}class Sub extends Base {}`);
  assert.equal(placesOf(relatedInformation.map(({ location }) => location)), [[uriOf(BASE), 0, 1]]);
  assert.is(relatedInformation[0].message, "@Final on class Base");
});

test("@Override names what it overrides, and leads there", async () => {
  const text = "class Sub extends Base implements Named { @Over|ride m() {} }";
  assert.match(
    (await ask("hover", text)).contents.value,
    /^Overrides the `method Base.m` and the `method Named.m`\.\n/,
  );
  assert.equal(placesOf(await ask("definition", text)), [
    [uriOf(BASE), 0, 27],
    [uriOf(BASE), 1, 25],
  ]);
  const builtIn = "class A { @Over|ride public toString(): string { return ''; } }";
  assert.match((await ask("hover", builtIn)).contents.value, "Overrides the `method Object.toString`");
  assert.equal(await ask("definition", builtIn), []);
  assert.equal(await ask("definition", "class Sub extends Base { @Fin|al m() {} }"), []);
});

test("a type among the arguments leads to its declaration, and nothing outside an annotation does", async () => {
  assert.equal(placesOf(await ask("definition", "@Bind(Named, Ba|se) class B {}")), [[uriOf(BASE), 0, 20]]);
  assert.equal(placesOf(await ask("definition", "@This(Sh|op.Size) function f() {}")), [[uriOf(BASE), 2, 17]]);
  assert.equal(placesOf(await ask("definition", "@This(Shop.Si|ze) function f() {}")), [[uriOf(BASE), 2, 36]]);
  assert.equal(await ask("definition", "@This(Miss|ing) function f() {}"), []);
  assert.equal(await ask("definition", "let b: Ba|se;"), []);
});

test("completion offers the types in scope where an annotation takes a type", async () => {
  const labels = await labelsAt("class Box<T> { @This(|");
  assert.equal(labels.slice(0, 6), ["T", "Box", "Base", "Named", "Shop", "All"]);
  assert.ok(labels.includes("Object") && labels.includes("string"));
  assert.equal(await labelsAt("@Bind(Named, Shop.|) class B {}"), ["Size"]);
  assert.equal(await labelsAt("@Bind(All.|) class B {}"), ["Base", "Named", "Shop"]);
  for (const text of ["@Bind(Missing.|) class B {}", "@Timeout(|) class B {}", "let b: |"])
    assert.equal(await labelsAt(text), [], text);
});

test("the hovered span is the whole name, also after a space", async () => {
  const { range } = await ask("hover", "@ Promi|sify f();");
  assert.equal([range.start.character, range.end.character], [0, 11]);
});

test.run();
