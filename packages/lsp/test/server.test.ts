import { test } from "uvu";
import * as assert from "uvu/assert";
import { mkdirSync, renameSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { TextDocument } from "vscode-languageserver-textdocument";
import { writeFiles } from "../../../tools/compiler/recorded/cases.js";
import { LspClient, uriOf } from "../../../tools/test/support/lsp-client.js";
import { CLI, folder, manifest, project } from "../../../tools/test/support/sandbox.js";

const WATCHING = {
  workspace: { didChangeWatchedFiles: { dynamicRegistration: true } },
  textDocument: {
    hover: { contentFormat: ["markdown", "plaintext"] },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix", "source"] } } },
  },
};
const BASE = "export public class Base { public m() {} }";
const SUB = 'import { Base } from "Base";\r\nclass Sub extends Base {\r\n  public m() {}\r\n}\r\n';
const codes = (diagnostics) => diagnostics.map(({ code }) => code);

function serverTest(name, body, capabilities = WATCHING) {
  test(name, async () => {
    const cwd = project({ "src/Base.n4js": BASE });
    const client = new LspClient(CLI);
    await client.initialize(capabilities);
    try {
      await body(client, (file) => join(cwd, file), cwd);
    } finally {
      assert.is(await client.stop(), 0);
    }
  });
}

serverTest("a use is checked again when an annotation changes in another file", async (client, path) => {
  const use = path("src/Use.n4js");
  await client.open(path("src/Base.n4js"), "export public class Base { public id: int; }");
  assert.equal(await client.open(use, 'import { Base } from "Base";\nnew Base().id = 2;'), []);
  const refreshed = client.published(use);
  await client.change(path("src/Base.n4js"), "export public class Base { @Final public id: int = 1; }");
  assert.equal(codes(await refreshed), ["VIS_WRONG_READ_WRITE_ACCESS"]);
});

serverTest("diagnostics follow the unsaved text, and go when the document closes", async (client, path) => {
  const [missing] = await client.open(path("src/Sub.n4js"), SUB);
  assert.equal(
    [missing.code, missing.severity, missing.range],
    ["CLF_OVERRIDE_ANNOTATION", 1, { start: { line: 2, character: 9 }, end: { line: 2, character: 10 } }],
  );
  assert.equal(codes(await client.change(path("src/Sub.n4js"), "class {")), ["SYNTAX"]);
  assert.equal(await client.close(path("src/Sub.n4js")), []);
});

serverTest("a dependent refreshes when its base class changes, unsaved or on disk", async (client, path, cwd) => {
  await client.open(path("src/Sub.n4js"), SUB);
  const after = async (action) => codes((await Promise.all([client.published(path("src/Sub.n4js")), action()]))[0]);
  assert.equal(await after(() => client.open(path("src/Base.n4js"), "@Final export public class Base {}")), [
    "CLF_EXTEND_FINAL",
  ]);
  assert.equal(await after(() => client.close(path("src/Base.n4js"))), ["CLF_OVERRIDE_ANNOTATION"]);
  writeFiles(cwd, { "src/Base.n4js": "export public class Base {}" });
  const changes = [{ uri: uriOf(path("src/Base.n4js")), type: 2 }];
  assert.equal(
    await after(() => client.connection.sendNotification("workspace/didChangeWatchedFiles", { changes })),
    [],
  );
});

serverTest("a renamed folder is noticed from its one event, and an install from none", async (client, path, cwd) => {
  writeFiles(cwd, {
    "package.json": manifest({}, { dependencies: { lib: "*" } }),
    "src/y/A.n4js": "@Final export public class A {}",
  });
  const text = 'import { A } from "x/A"; import { L } from "lib/L"; class B extends A {} class C extends L {}';
  assert.equal(await client.open(path("src/B.n4js"), text), []);
  assert.match(JSON.stringify(client.registrations), '"**/*"');
  let next = client.published(path("src/B.n4js"));
  renameSync(path("src/y"), path("src/x"));
  await client.connection.sendNotification("workspace/didChangeWatchedFiles", {
    changes: [{ uri: uriOf(path("src/x")), type: 1 }],
  });
  assert.equal(codes(await next), ["CLF_EXTEND_FINAL"]);
  next = client.published(path("src/B.n4js"));
  writeFiles(cwd, {
    "node_modules/lib/package.json": manifest({}, { name: "lib" }),
    "node_modules/lib/src/L.n4js": "@Final export public class L {}",
  });
  assert.equal(codes(await next), ["CLF_EXTEND_FINAL", "CLF_EXTEND_FINAL"]);
});

for (const capabilities of [WATCHING, {}]) {
  serverTest(
    `a change of package.json is noticed by ${capabilities === WATCHING ? "the client's" : "the server's"} watcher`,
    async (client, path, cwd) => {
      assert.equal(codes(await client.open(path("src/T.n4js"), "export class T { @Test m() {} }")), [
        "ANN__TEST_ONLY_IN_TEST_SOURCES",
      ]);
      const afterWriting = async (text) => {
        const next = client.published(path("src/T.n4js"));
        writeFiles(cwd, { "package.json": text });
        const changes = [{ uri: uriOf(path("package.json")), type: 2 }];
        if (capabilities === WATCHING)
          await client.connection.sendNotification("workspace/didChangeWatchedFiles", { changes });
        return next;
      };
      assert.match((await afterWriting("{"))[0].message, "package.json: it is not valid JSON");
      assert.equal(await afterWriting(manifest({ sources: { test: ["src"] } })), []);
    },
    capabilities,
  );
}

serverTest("completion offers only what is permitted at the place", async (client, path) => {
  const offered = async (marked, file = "src/a.n4js") => {
    await client.open(path(file), marked.replace("▸", ""));
    const position = TextDocument.create("", "", 0, marked).positionAt(marked.indexOf("▸"));
    return (await client.request(path(file), "completion", { position })).map(({ label }) => label);
  };
  assert.equal(await offered("@▸ enum E { A }"), ["IDEBUG", "Internal", "NumberBased", "StringBased"]);
  assert.equal(await offered("@Internal @Str▸ing enum E { A }"), ["IDEBUG", "NumberBased", "StringBased"]);
  assert.equal(await offered("@@▸\nclass A {}"), [
    "IDEBUG",
    "Global",
    "StaticPolyfillAware",
    "StaticPolyfillModule",
    "ModuleAugmentation",
  ]);
  assert.equal(await offered("class A { constructor(@▸) {} }"), ["Spec"]);
  assert.equal(await offered("let p = @▸ load();"), ["Promisify"]);
  for (const nothing of ["function f(@▸ p) {}", "// @▸", 'let a = "@▸";', "class A { ▸ }", "class A {}\n@@▸"])
    assert.equal(await offered(nothing), [], nothing);

  const [inSource, inTests] = [await offered("class A {\n  @▸\n}"), await offered("class A {\n  @▸\n}", "test/a.n4js")];
  assert.equal(
    ["Override", "Transient", "Test", "StringBased"].map((name) => [inSource.includes(name), inTests.includes(name)]),
    [
      [true, true],
      [true, true],
      [false, true],
      [false, false],
    ],
  );
});

serverTest("hover shows the table's entry", async (client, path) => {
  await client.open(path("src/a.n4js"), "@Final class A {}");
  const hover = (character) => client.request(path("src/a.n4js"), "hover", { position: { line: 0, character } });
  assert.match((await hover(3)).contents.value, "Forbids extending a class");
  assert.is(await hover(9), null);
});

serverTest("quick fixes mend one finding, and fix-all the safe ones", async (client, path) => {
  const text = `\ufeff${SUB}@Final @Final @Singelton class C {}`;
  await client.open(path("src/Sub.n4js"), text);
  const actions = async (line, only) => {
    const range = { start: { line, character: 0 }, end: { line, character: 0 } };
    const found = await client.request(path("src/Sub.n4js"), "codeAction", {
      range,
      context: { diagnostics: [], only },
    });
    return found.map(({ title, edit }) => [
      title,
      TextDocument.applyEdits(TextDocument.create("", "", 0, text), Object.values(edit.changes)[0]),
    ]);
  };
  const overridden = text.replace("public m", "@Override\r\n  public m");
  assert.equal(await actions(0, ["source.fixAll"]), [
    ["Apply all safe n4lint fixes", overridden.replace("@Final ", "")],
  ]);
  assert.equal(await actions(2, ["quickfix"]), [["Add @Override", overridden]]);
  assert.equal(
    (await actions(4)).map(([title]) => title),
    ["Remove @Final", "Rename to @Singleton", "Apply all safe n4lint fixes"],
  );
});

const IDEBUG = '@IDEBUG(1, "int is not a subtype of string.") class A {}';
const START = { line: 0, character: 1 };

serverTest("an unverified @IDEBUG is information, unless a setting gives it a level", async (client, path) => {
  assert.is((await client.open(path("src/A.n4js"), IDEBUG))[0].severity, 3);
  const strict = folder({ "package.json": manifest({}, { n4lint: { unverifiedIdebug: "error" } }) });
  assert.is((await client.open(join(strict, "src/A.n4js"), IDEBUG))[0].severity, 1);
});

serverTest("unsaved edits reach a dependent project through a linked root", async (client) => {
  const root = folder({
    "lib/package.json": manifest({}, { name: "lib" }),
    "lib/src/Base.n4js": "export public class Base {}",
    "app/package.json": manifest({}, { name: "app", dependencies: { lib: "*" } }),
  });
  mkdirSync(join(root, "node_modules"));
  symlinkSync(join(root, "lib"), join(root, "node_modules/lib"));
  const link = join(folder(), "link");
  symlinkSync(root, link);
  await client.open(join(link, "lib/src/Base.n4js"), BASE);
  assert.equal(codes(await client.open(join(link, "app/src/Sub.n4js"), SUB)), ["CLF_OVERRIDE_ANNOTATION"]);
});

serverTest(
  "a client without Markdown or code action literals gets text and commands",
  async (client, path) => {
    const file = path("src/A.n4js");
    await client.open(file, "@Final @Final class A {}");
    const { contents } = await client.request(file, "hover", { position: START });
    assert.equal([contents.kind, contents.value.includes("`")], ["plaintext", false]);
    const [command] = await client.request(file, "codeAction", {
      range: { start: START, end: START },
      context: { diagnostics: [] },
    });
    const applied = [];
    client.connection.onRequest("workspace/applyEdit", ({ edit }) => ({ applied: applied.push(edit) > 0 }));
    await client.connection.sendRequest("workspace/executeCommand", command);
    assert.equal(Object.keys(applied[0].changes), [uriOf(file)]);
  },
  { workspace: { applyEdit: true } },
);

serverTest(
  "completion has placeholders for arguments, unless those are written",
  async (client, path) => {
    const inserted = async (text) => {
      await client.open(path("test/A.n4js"), text);
      const items = await client.request(path("test/A.n4js"), "completion", { position: { line: 0, character: 2 } });
      return items.find(({ label }) => label === "Description").textEdit.newText;
    };
    assert.is(await inserted("@D class A {}"), 'Description("${1:text}")');
    assert.is(await inserted('@D("x") class A {}'), "Description");
  },
  { textDocument: { completion: { completionItem: { snippetSupport: true } } } },
);

test("requests before initialize and after shutdown are refused", async () => {
  const client = new LspClient(CLI);
  const refusals = () =>
    Promise.all(
      ["hover", "unknown"].map((method) =>
        client.request("/a.n4js", method, { position: START }).catch(({ code }) => code),
      ),
    );
  assert.equal(await refusals(), [-32002, -32002]);
  await client.initialize();
  assert.equal(await refusals(), [null, -32601]);
  await client.connection.sendRequest("shutdown");
  assert.equal(await refusals(), [-32600, -32600]);
  await client.connection.sendNotification("exit");
});

test("a client without a root is not trusted to watch files", async () => {
  const cwd = project({});
  const client = new LspClient(CLI);
  await client.initialize(WATCHING, null);
  const file = join(cwd, "src/A.n4js");
  assert.equal(codes(await client.open(file, "@Zap class A {}")), ["ANN_NOT_DEFINED"]);
  const next = client.published(file);
  writeFiles(cwd, { "package.json": manifest({}, { n4lint: { severity: { "ANN_*": "off" } } }) });
  assert.equal([await next, client.registrations, await client.stop()], [[], [], 0]);
});

const WHOLE = {
  range: { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } },
  context: { diagnostics: [], only: ["quickfix"] },
};

serverTest(
  "an edit has its document's version, and one for a closed file fits what is on disk now",
  async (client, path, cwd) => {
    writeFiles(cwd, { "src/Base.n4js": `@Final ${BASE}` });
    await client.open(path("src/Sub.n4js"), SUB);
    writeFiles(cwd, { "src/Base.n4js": `\n\n@Final ${BASE}` });
    const actions = await client.request(path("src/Sub.n4js"), "codeAction", WHOLE);
    const changes = actions.map(({ edit }) => edit.documentChanges[0]);
    assert.equal(
      changes.map(({ textDocument, edits }) => [textDocument.version, edits[0].range.start.line]),
      [
        [null, 2],
        [0, 2],
      ],
    );
  },
  { ...WATCHING, workspace: { workspaceEdit: { documentChanges: true } } },
);

serverTest("a selection has actions for its first ten findings", async (client, path) => {
  for (const count of [10, 11]) {
    await client.open(
      path(`src/a${count}.n4js`),
      Array.from({ length: count }, (_, n) => `@final class A${n} {}`).join("\n"),
    );
    assert.is((await client.request(path(`src/a${count}.n4js`), "codeAction", WHOLE)).length, 10);
  }
});

test("a client gets no command without applyEdit, and only the kinds of completion that it knows", async () => {
  const completion = { completionItemKind: { valueSet: [25] } };
  for (const [capabilities, kinds] of [
    [{}, [undefined, 7]],
    [{ textDocument: { completion } }, [25, undefined]],
  ]) {
    const [client, path] = [new LspClient(CLI), join(project({}), "src/a.n4js")];
    assert.not((await client.initialize(capabilities)).capabilities.executeCommandProvider);
    await client.open(path, "class A<T> { @This() m() {} }");
    const items = await client.request(path, "completion", { position: { line: 0, character: 19 } });
    assert.equal(
      ["T", "A"].map((name) => items.find(({ label }) => label === name).kind),
      kinds,
    );
    await client.stop();
  }
});

test.run();
