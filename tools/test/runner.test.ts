import { test } from "uvu";
import * as assert from "uvu/assert";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { folder } from "../testing/sandbox.js";

function run(body) {
  const file = join(folder({ "a.test.ts": `import { test } from "uvu";\n${body}` }), "a.test.ts");
  const { status, stdout } = spawnSync(
    process.execPath,
    ["--import", "tsx", "tools/run-tests/main.ts", body ? file : "no-such-test"],
    { encoding: "utf8" },
  );
  return [status, stdout.trimEnd().split("\n").at(-1)];
}

const PASSING = 'test("a", () => {});';

test("a passing file passes", () => assert.equal(run(`${PASSING} test.run();`), [0, "1 passed, 0 failed"]));

for (const [mistake, body] of Object.entries({
  "a hook that throws": `test.before(() => { throw new Error("x"); }); ${PASSING} test.run();`,
  "a thrown string": 'test("a", () => { throw "x"; }); test.run();',
  "a missing test.run()": PASSING,
  "a forgotten .only": `${PASSING} test.only("b", () => {}); test.run();`,
  "no matching file": "",
})) {
  test(`${mistake} fails`, () => {
    const [status, closingLine] = run(body);
    assert.is(status, 1);
    assert.match(closingLine, /passed, [1-9]\d* failed/);
  });
}

test.run();
