// `npm run test:compiler` holds these programs against the compiler.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { runExample } from "./support/examples.js";
import { findings, project, read } from "./support/sandbox.js";
import { TEST_SUITE } from "./support/test-suite.js";

test("seal-leaves makes a class final unless something extends it or would break", () => {
  const cwd = project({
    "src/Base.n4js":
      "export class Base {}\nexport class Cast {}\nexport class Lone {}\nexport abstract class Open {}\n",
    "src/Leaf.n4js":
      'import { Base, Cast } from "Base";\nclass Leaf extends Base {}\ninterface I {}\nnew Cast() as I;\n',
  });
  const [kept, summary] = runExample("seal-leaves", cwd, ["."]);
  assert.match(kept, /^Kept Cast open: src\/Leaf.n4js: Cannot cast/);
  assert.is(summary, "Sealed 2 classes in 2 files.");
  assert.equal(
    (read(cwd, "src/Base.n4js") + read(cwd, "src/Leaf.n4js"))
      .match(/@Final\s+(?:export )?class \w+/g)
      .map((one) => one.split(" ").at(-1)),
    ["Lone", "Leaf"],
  );
  assert.equal(findings(cwd), []);
});

test("list-tests has inherited and overriding tests, and no @Ignore of a superclass", () => {
  assert.equal(runExample("list-tests", project(TEST_SUITE), ["."]), [
    "CartTest.overridden",
    "CartTest.own",
    "CartTest.inherited",
    "CartTest.slow  ignored: slow",
    "CartTest.mixedIn",
    ...["inherited", "overridden", "slow"].map((name) => `OldCartTest.${name}  ignored: no reason`),
    ...["OlderCartTest", "LeftOutTest"].flatMap((type) =>
      ["inherited", "overridden", "slow  ignored: slow"].map((name) => `${type}.${name}`),
    ),
  ]);
});

test.run();
