import { test } from "uvu";
import * as assert from "uvu/assert";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { LspClient, uriOf } from "../../../tools/test/support/lsp-client.js";
import { CLI, folder, project } from "../../../tools/test/support/sandbox.js";

const real = project({
  "src/lib/Setup.n4js": "@Binder export class Setup {}\n@GenerateInjector export class Root {}\nexport class Plain {}",
  "src/Base.n4js": `@Final export class Coin {}
export class Box<T> { public put(item: T, ...more: int): T { return item; } get size(): int { return 0; } @Final shut() {} private hide() {} done() {} }`,
});
// The client knows the project only through a link, and has not said that it takes related information.
const cwd = join(folder(), "link");
symlinkSync(real, cwd);
const USE = join(cwd, "src/Use.n4js");
const client = new LspClient(CLI);

test.before(async () => {
  const codeAction = { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } };
  await client.initialize({ textDocument: { codeAction } }, uriOf(cwd));
  await client.open(USE, "");
});
test.after(() => client.stop());

async function completionsAt(marked) {
  await client.change(USE, marked.replace("|", ""));
  const lines = marked.slice(0, marked.indexOf("|")).split("\n");
  return client.request(USE, "completion", { position: { line: lines.length - 1, character: lines.at(-1).length } });
}

test("an argument is offered only if it fits, also with its import", async () => {
  const [near, far, surplus] = await completionsAt("@Binder class Near {} class Other {} @UseBinder(|) class App {}");
  assert.equal([near.label, near.additionalTextEdits, far.label, surplus], ["Near", undefined, "Setup", undefined]);
  assert.is(far.additionalTextEdits[0].newText, 'import { Setup } from "lib/Setup";\n');
  const parents = await completionsAt('import { Root } from "lib/Setup"; @WithParentInjector(|) class App {}');
  assert.equal(
    parents.map(({ label, additionalTextEdits }) => [label, additionalTextEdits]),
    [["Root", undefined]],
  );
});

for (const [before, line, character] of [
  ['// Note\nimport { Box } from "Base";\n', 1, 0],
  ["@@Final\n", 0, 7],
]) {
  test(`after ${JSON.stringify(before)}, the import goes to line ${line}`, async () => {
    const [{ additionalTextEdits }] = await completionsAt(`${before}@UseBinder(|) class App {}`);
    assert.equal(additionalTextEdits[0].range.start, { line, character });
  });
}

test("after @Override, the members that can still be overridden are offered with their signatures", async () => {
  const offers = await completionsAt(
    'import { Box } from "Base"; class Bag extends Box<string> { @Override done() {} @Override | }',
  );
  const texts = offers.map(({ textEdit }) => textEdit.newText);
  assert.equal(texts.slice(0, 2), ["get size(): int {}", "public put(item: string, ...more: int): string {}"]);
  assert.ok(texts.includes("public toString(): string {}"));
  assert.not.match(texts.join(), /shut|hide|done|constructor/);
  assert.equal(await completionsAt("class Bag { @Final | }"), []);
});

test("a quick fix removes the cause from another file, which fix-all leaves alone", async () => {
  await client.change(USE, 'import { Coin } from "Base"; class Token extends Coin {}');
  const start = { line: 0, character: 0 };
  const actions = await client.request(USE, "codeAction", {
    range: { start, end: start },
    context: { diagnostics: [] },
  });
  assert.equal(
    actions.map(({ title, kind, edit }) => [title, kind, edit.changes]),
    [
      [
        "Remove @Final from class Coin",
        "quickfix",
        { [uriOf(join(cwd, "src/Base.n4js"))]: [{ range: { start, end: { line: 0, character: 7 } }, newText: "" }] },
      ],
    ],
  );
});

test("a client that takes no related information gets the help in the message", async () => {
  const [{ message, relatedInformation }] = await client.change(USE, "enum E { A } let s: string = E.A;");
  assert.match(message, /is not a subtype of string\.\n@StringBased is missing/);
  assert.is(relatedInformation, undefined);
});

test.run();
