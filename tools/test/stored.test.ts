// What users have stored with earlier releases. generate.test.ts opens the annotation tables.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { brief, diagnosticsOf, n4lint } from "./support/sandbox.js";

test("the first settings apply, and the first JSON report reads back with its unverified entry as no proof", () => {
  const diagnostics = diagnosticsOf(
    n4lint("tools/test/stored/shop", ["--no-cache", "--format", "json", "--diagnostics", "../report.json"]),
  );
  assert.equal(diagnostics.map(brief), [
    "src/a.n4js:1:9 warning ANN_NON_REPEATABLE",
    "src/a.n4js:2:17 error CLF_EXTEND_FINAL",
    "src/a.n4js:2:21 error CLF_OVERRIDE_ANNOTATION",
    "src/a.n4js:3:2 warning ANN_UNUSED_IDEBUG",
    "src/a.n4js:4:52 warning ANN_NOT_DEFINED",
  ]);
  assert.match(diagnostics[3].message, "Not verified");
});

test.run();
