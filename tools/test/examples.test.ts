// `npm run test:compiler` holds these programs against the compiler.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { runExample } from "./support/examples.js";
import { INJECTION_FILES, INJECTION_PROGRAMS, unmetIn } from "./support/injection-programs.js";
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

test("list-tests has inherited and overriding tests, and the @Ignore of a subclass", () => {
  assert.equal(runExample("list-tests", project(TEST_SUITE), ["."]), [
    "CartTest.overridden",
    "CartTest.own",
    "CartTest.onClass",
    "CartTest.inherited",
    "CartTest.slow  ignored: slow",
    "CartTest.mixedIn",
    ...["OldCartTest", "OlderCartTest"].flatMap((type) =>
      ["inherited", "overridden", "slow"].map((name) => `${type}.${name}  ignored: no reason`),
    ),
  ]);
});

test("check-injection names each unmet dependency with its path, and says what it cannot know", () => {
  const broken = 'import { Gone } from "gone"; @GenerateInjector @UseBinder(Gone) class App { @Inject gone: Gone; }';
  const lines = runExample("check-injection", project({ ...INJECTION_FILES, "src/broken.n4js": broken }), ["."], 1);
  const wanted = Object.entries(INJECTION_PROGRAMS).flatMap(([name, { unmet }]) => (unmet ? [[name, unmet]] : []));
  assert.equal(unmetIn(lines), Object.fromEntries(wanted));
  assert.equal(
    lines.filter((line) => line.startsWith("src/broken")),
    [
      "src/broken.n4js:1: App: cannot know: the binder Gone does not resolve",
      "src/broken.n4js:1: App: cannot know: Gone does not resolve, at App.gone",
    ],
  );
});

test.run();
