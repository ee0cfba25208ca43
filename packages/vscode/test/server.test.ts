import { test } from "uvu";
import * as assert from "uvu/assert";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { LspClient } from "../../../tools/test/support/lsp-client.js";
import { folder, project } from "../../../tools/test/support/sandbox.js";

test("the built server needs nothing from the checkout, even for what it loads late", async () => {
  const installed = folder();
  cpSync("packages/vscode/dist", installed, { recursive: true });
  const cwd = project({
    "pnpm-workspace.yaml": 'packages: ["{a,b}"]',
    "src/base.d.ts": Buffer.from("// \x85\nexport class A { m(): void }", "latin1"),
  });
  const client = new LspClient(join(installed, "server/server.cjs"));
  await client.initialize();
  const [{ code }] = await client.open(
    join(cwd, "src/B.n4js"),
    'import { A } from "base"; class B extends A { public m() {} }',
  );
  assert.equal(
    [code, existsSync(join(installed, `rules/${code}.md`)), await client.stop()],
    ["CLF_OVERRIDE_ANNOTATION", true, 0],
  );
});

test.run();
