import { rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { LspClient, uriOf } from "../../../tools/test/support/lsp-client.js";
import { CLI, manifest, project } from "../../../tools/test/support/sandbox.js";

const BASE = "export public class Base {}";
const SUB = 'import { Base } from "Base"; class Sub extends Base {}';
const WRONG = "class A { m() {} } class B extends A { m() {} }";
const codes = (diagnostics) => diagnostics.map(({ code }) => code);

function serverTest(name, files, body) {
  test(name, async () => {
    const cwd = project(files);
    const client = new LspClient(CLI);
    try {
      await body(client, (file) => join(cwd, file), cwd);
    } finally {
      assert.is(await client.stop(), 0);
    }
  });
}

for (const hasRoot of [true, false]) {
  serverTest(
    `typing @Final marks a closed subclass, and taking it back clears it, ${hasRoot ? "with" : "without"} a root`,
    { "src/Base.n4js": BASE, "src/Sub.n4js": SUB },
    async (client, path, cwd) => {
      await client.initialize({}, hasRoot ? uriOf(cwd) : null);
      await client.open(path("src/Base.n4js"), BASE);
      const after = async (text) =>
        codes(
          (await Promise.all([client.published(path("src/Sub.n4js")), client.change(path("src/Base.n4js"), text)]))[0],
        );
      assert.equal([await after(`@Final ${BASE}`), await after(BASE)], [["CLF_EXTEND_FINAL"], []]);
    },
  );
}

serverTest(
  "a file's findings are there before and after it is open, and go with it",
  { "src/a.n4js": WRONG },
  async (client, path, cwd) => {
    const first = client.published(path("src/a.n4js"));
    await client.initialize({}, uriOf(cwd));
    assert.equal(codes(await first), ["CLF_OVERRIDE_ANNOTATION"]);
    assert.equal(await client.open(path("src/a.n4js"), ""), []);
    assert.equal(await client.close(path("src/a.n4js")), await first);
    rmSync(path("src/a.n4js"));
    assert.equal(await client.published(path("src/a.n4js")), []);
  },
);

serverTest(
  "a folder that joins or leaves the workspace is followed",
  { "src/a.n4js": WRONG },
  async (client, path, cwd) => {
    await client.initialize({ workspace: { workspaceFolders: true } }, null);
    const after = async (event) => {
      const next = client.published(path("src/a.n4js"));
      await client.connection.sendNotification("workspace/didChangeWorkspaceFolders", { event });
      return (await next).length;
    };
    const folders = [{ uri: uriOf(cwd), name: "shop" }];
    assert.equal([await after({ added: folders, removed: [] }), await after({ added: [], removed: folders })], [1, 0]);
  },
);

serverTest(
  "findings move to the URI under which the client opens the file",
  { "src/a.n4js": WRONG },
  async (client, path, cwd) => {
    const first = client.published(path("src/a.n4js"));
    await client.initialize({}, uriOf(cwd));
    await first;
    const cleared = client.published(path("src/a.n4js"));
    const uri = uriOf(path("src/a.n4js")).replace(/a\.n4js$/, "%61.n4js");
    await client.connection.sendNotification("textDocument/didOpen", {
      textDocument: { uri, languageId: "n4js", version: 0, text: WRONG },
    });
    assert.equal(await cleared, []);
  },
);

serverTest(
  "a file that the compiler does not validate gets neither findings nor fixes",
  { "package.json": manifest({ moduleFilters: { noValidate: ["gen"] } }) },
  async (client, path) => {
    await client.initialize({}, null);
    const at = { line: 0, character: 0 };
    for (const [file, count] of [
      ["src/gen/a.n4js", 0],
      ["outside.n4js", 0],
      ["src/a.n4js", 1],
    ]) {
      const diagnostics = await client.open(path(file), WRONG);
      const context = { diagnostics, only: ["source.fixAll"] };
      const actions = await client.request(path(file), "codeAction", { range: { start: at, end: at }, context });
      assert.equal([diagnostics.length, actions.length], [count, count], file);
    }
  },
);

test.run();
