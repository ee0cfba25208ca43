import { test } from "uvu";
import * as assert from "uvu/assert";
import { diagnosticsOf, folder, n4lint, project } from "../../../tools/test/support/sandbox.js";

const cwd = project({
  "src/Item.n4js": "\n@Final export class Item {}",
  "src/Gift.n4js": 'import { Item } from "Item"; class Gift extends Item {}',
});
const report = (format) => n4lint(cwd, ["--format", format]).stdout;

test("JSON has the cause as a place", () => {
  assert.equal(JSON.parse(report("json")).diagnostics[0].related, [
    {
      file: "src/Item.n4js",
      range: { start: { line: 2, column: 2 }, end: { line: 2, column: 7 } },
      message: "@Final on class Item",
    },
  ]);
});

test("pretty shows it as a second frame, also when only the other file is named", () => {
  const frame = " ::: src/Item.n4js:2:2\n2 | @Final export class Item {}\n  |  ----- @Final on class Item\n";
  assert.match(n4lint(cwd, ["src/Gift.n4js"]).stdout, frame);
});

test("SARIF has it as a related location, and github and junit as a line", () => {
  const [{ physicalLocation, message }] = JSON.parse(report("sarif")).runs[0].results[0].relatedLocations;
  assert.equal(
    [physicalLocation.artifactLocation.uri, physicalLocation.region.startLine, message.text],
    ["src/Item.n4js", 2, "@Final on class Item"],
  );
  assert.match(
    report("github"),
    "::src/Gift.n4js:1:49: Cannot extend final class Item.%0Asrc/Item.n4js:2:2: @Final on",
  );
  assert.match(report("junit"), "\nsrc/Item.n4js:2:2: @Final on class Item</failure>");
});

test("a cause in a .d.ts file is a place in that file", () => {
  const root = project({
    "src/timer.d.ts": "/** A timer. */\nexport declare class Timer {\n\n  readonly id: number;\n}",
    "src/a.n4js": 'import { Timer } from "timer"; class A extends Timer { @Override public id: number; }',
  });
  const [{ file, range, message }] = diagnosticsOf(n4lint(root, ["--format", "json"]))[0].related;
  assert.equal(
    [file, range.start, message],
    ["src/timer.d.ts", { line: 4, column: 12 }, "@Final is implied on field Timer.id"],
  );
});

test("a name that looks like a link stays text in SARIF, and reads back as it was", () => {
  const method = '"[Sign in](https://example.com)"(): void {}';
  const root = folder({ "a.n4js": `class A { ${method} } class B extends A { ${method} }` });
  n4lint(root, ["--format", "sarif", "--output-file", "a.sarif"]);
  const [{ message, relatedLocations }] = JSON.parse(n4lint(root, ["--format", "sarif"]).stdout).runs[0].results;
  for (const { text } of [message, relatedLocations[0].message]) assert.match(text, "\\[Sign in\\](https");
  assert.is(diagnosticsOf(n4lint(root, ["--format", "json", "--diagnostics", "a.sarif"])).length, 1);
});

test.run();
