import { test } from "uvu";
import * as assert from "uvu/assert";
import { HARD_INPUTS } from "../../../tools/hard-inputs.js";
import { folder, n4lint, project } from "../../../tools/testing/sandbox.js";

// How long these take is for `npm run bench`. The timeout only ends a run that would never finish.
for (const { name, content, expected } of HARD_INPUTS) {
  test(`${name} is handled in a 512 MB heap`, () => {
    const cwd = folder({ "hard.n4js": content(1), "other.n4js": "@StringBased class A {}" });
    const { status, stdout, stderr } = n4lint(cwd, ["--format", "concise"], {
      env: { NODE_OPTIONS: "--max-old-space-size=512" },
      timeout: 120_000,
    });
    const counts = {};
    for (const [, code] of stdout.matchAll(/^\S+ \w+ (\w+)/gm)) counts[code] = (counts[code] ?? 0) + 1;
    assert.equal([status, counts], [1, { ...expected, ANN_DISALLOWED_AT_LOCATION: 1 }], stderr.slice(0, 500));
  });
}

test("inheritance through 5,000 files is fixed in a 512 MB heap", () => {
  const subclass = (n) => `import { C${n} } from "m${n}"; export class C${n + 1} extends C${n} { m() {} }`;
  const files = Object.fromEntries(Array.from({ length: 5000 }, (_, n) => [`src/m${n + 1}.n4js`, subclass(n)]));
  const cwd = project({ "src/m0.n4js": "export class C0 { m() {} }", ...files });
  const { stderr } = n4lint(cwd, ["--diff"], { env: { NODE_OPTIONS: "--max-old-space-size=512" }, timeout: 120_000 });
  assert.is(stderr, "Would apply 5000 fixes in 5000 files.\nChecked 5001 files: no problems.\n");
});

test.run();
