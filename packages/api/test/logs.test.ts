import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkFiles } from "@n4lint/api";
import { consoleLog } from "../../../tools/test/support/console-log.js";
import { project } from "../../../tools/test/support/sandbox.js";

test("the letters of a log are corrected from the source only if it is no UTF-8", async () => {
  const cwd = project({ "src/a.n4js": "let tür;" });
  const messages = ["utf8", "latin1"].map(async (encoding) => {
    const content = Buffer.from(consoleLog({ "src/a.n4js": ["ERR 1:5 No tör."] }), encoding);
    return (await checkFiles([], { cwd, diagnostics: [{ content }] })).diagnostics[0].message;
  });
  assert.equal(await Promise.all(messages), ["No tör.", "No tür."]);
});

test.run();
