import { test } from "uvu";
import * as assert from "uvu/assert";
import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { checkFiles } from "@n4lint/api";
import { writeFiles } from "../../../tools/compiler/recorded/cases.js";
import { findings, folder, manifest, n4lint, project, read } from "../../../tools/test/support/sandbox.js";

const ZAP = "@Zap class A {}";
const only = (n4js, rest) => manifest({ sources: { source: ["src"] }, ...n4js }, rest);

test("a project that is named through a link keeps its dependencies, its settings and the user's spelling", () => {
  for (const lib of ["packages/lib", "node_modules/lib"]) {
    const cwd = folder({
      "repo/package.json": JSON.stringify({
        workspaces: ["packages/*"],
        n4lint: { ignore: ["/packages/app/src/old/"], severity: { "CLF_*": "warning" } },
      }),
      "repo/packages/app/package.json": only({}, { name: "app", dependencies: { lib: "*" } }),
      "repo/packages/app/src/B.n4js": 'import { A } from "lib/A"; class B extends A {}',
      "repo/packages/app/src/old/C.n4js": ZAP,
      [`repo/${lib}/package.json`]: only({}, { name: "lib" }),
      [`repo/${lib}/src/A.n4js`]: "@Final export public class A {}",
    });
    for (const [link, target, shown] of [
      ["app", "", "app/src/B.n4js"],
      ["s", "src", "s/B.n4js"],
      ["l.n4js", "src/B.n4js", "l.n4js"],
    ]) {
      symlinkSync(join("repo/packages/app", target), join(cwd, link));
      assert.equal(findings(cwd, [link]), [`${shown}:1:44 warning CLF_EXTEND_FINAL`]);
    }
  }
});

test("--force-exclude takes exactly what a plain check takes", async () => {
  const names = [
    "src/a",
    "src/vendor/a",
    "hidden/src/a",
    "src/old/a",
    "src-gen/a",
    "scripts/a",
    "node_modules/d/a",
    "defs/src/a",
  ];
  const files = names.map((name) => `${name}.n4js`);
  const cwd = folder({
    "package.json": only({ moduleFilters: { noValidate: ["vendor"] } }, { n4lint: { ignore: ["./old/"] } }),
    "defs/package.json": only({ projectType: "definition" }),
    "hidden/package.json": only(),
    ".gitignore": "hidden/",
    ...Object.fromEntries(files.map((file) => [file, ZAP])),
  });
  const taken = async (paths, options) => (await checkFiles(paths, { cwd, forceExclude: true, ...options })).files;
  assert.equal((await checkFiles(".", { cwd })).files, ["src/a.n4js"]);
  assert.equal(await taken(files), ["src/a.n4js"]);
  assert.equal(await taken(["hidden", "src/vendor", "scripts", "src-gen", "node_modules/d", "gone.txt"]), []);
  assert.equal(
    await taken(
      files
        .map((file) => `../${file}`)
        .slice(0, -2)
        .filter((file) => !file.includes("hidden")),
      { cwd: join(cwd, "defs") },
    ),
    ["../src/a.n4js"],
  );
  const texts = { "src/vendor/new.n4js": ZAP, "src/new/new.n4js": ZAP };
  assert.equal(await taken(Object.keys(texts), { texts }), ["src/new/new.n4js"]);
  assert.is((await checkFiles(files, { cwd })).files.length, files.length);
});

for (const [n4js, rest, notice] of [
  [{ sources: { source: ["scr"], test: ["src"] } }, {}, 'the source folder "scr" does not exist; did you mean "src"?'],
  [{ sources: { source: ["src"], test: ["nowhere"] } }, {}, 'the test folder "nowhere" does not exist'],
  [{ projectType: "libary" }, {}, 'unknown projectType "libary"; did you mean "library"?'],
  [{ projectType: "x" }, {}, 'unknown projectType "x"; use one of api, '],
  [{}, { n4Lint: {} }, 'the key "n4Lint" has no effect; did you mean "n4lint"?'],
  [{ n4lint: {} }, {}, 'the key "n4lint" has no effect in n4js'],
  [
    { sources: { source: ["src"], tests: [] } },
    {},
    'the key "tests" in n4js.sources has no effect; did you mean "test"?',
  ],
  [{}, { workspaces: ["scr/*"] }, 'the pattern "scr/*" in workspaces matches nothing; did you mean "src/*"?'],
  [{}, { n4lint: { ignore: ["src\\gen"] } }, 'only / separates folders; did you mean "src/gen"?'],
  [{}, { n4lint: { ignore: ["../gen"] } }, "it must name something below this folder"],
  [{}, { n4lint: { ignore: ["*.{n4js,n4jsx}"] } }, "has no choices"],
  [{}, { n4lint: { ignore: ["#gen"] } }, "# starts a comment"],
  [{}, { n4lint: { ignore: ["src/gne/"] } }, 'matches nothing; did you mean "src/gen/"?'],
  [{}, { n4lint: { ignore: ["gne/"] } }, 'matches nothing; did you mean "gen/"?'],
  [{ moduleFilters: { noValidate: ["src/gen"] } }, {}, 'it is read from a source folder; did you mean "gen"?'],
  [{ moduleFilters: { noValidate: ["./gen"] } }, {}, 'it is read from a source folder; did you mean "gen"?'],
  [{ moduleFilters: { noValidate: ["gne/*"] } }, {}, 'matches nothing; did you mean "gen/*"?'],
  [
    { moduleFilters: { noValidate: [{ module: "gen", sourceContainer: "scr" }] } },
    {},
    'its sourceContainer is none of "src"',
  ],
  [
    { moduleFilters: { noValidate: ["ge", "**/x"] } },
    { eslint: {}, n4lint: { ignore: ["later/", "gem", "\\#x", "!./src/gen"] } },
  ],
]) {
  test(`of ${JSON.stringify([n4js, rest])} it says ${notice ?? "nothing"}`, async () => {
    const cwd = folder({
      "package.json": only(n4js, rest),
      "src/a.n4js": "",
      "src/gen/a.n4js": "",
      "src/gen/gem/a.txt": "",
    });
    const { notices } = await checkFiles(".", { cwd });
    assert.is(notices.length, notice ? 1 : 0);
    if (notice) assert.match(notices[0].message, notice);
  });
}

test("every command names a mistyped source folder, also when it leaves no file", () => {
  const files = { "package.json": manifest({ sources: { source: ["scr"], test: ["test"] } }), "src/a.n4js": ZAP };
  const cwd = folder({ ...files, "test/t.n4js": "" });
  for (const args of [
    ["-q"],
    ["find", "Final"],
    ["idebug", "list"],
    ["idebug", "prune"],
    ["idebug", "add", "--bug", "1"],
  ])
    assert.match(n4lint(cwd, args).stderr, 'n4lint: package.json: the source folder "scr"');
  assert.match(n4lint(folder(files), []).stderr, /^n4lint: no N4JS files .*did you mean "src"/);
});

test("each hook lets an @IDEBUG for a type error pass, and stops a mistake", () => {
  const recipes = (read(".", "docs/hooks.md") + read(".", ".pre-commit-hooks.yaml")).match(
    /check --force-exclude[^"\n]*/g,
  );
  const cwd = folder({
    "a.n4js": '@IDEBUG(1, "1 is not a subtype of string.") class A { s: string = 1; }',
    "b.n4js": ZAP,
  });
  const statuses = recipes.map((recipe) =>
    ["a.n4js", "b.n4js"].map((file) => n4lint(cwd, [...recipe.split(" "), file]).status),
  );
  assert.equal(statuses, [
    [0, 1],
    [0, 1],
  ]);
});

test("the hooks for the whole project stop a commit that only adds @Final, or only deletes a file", () => {
  const recipes = (read(".", "docs/hooks.md") + read(".", ".pre-commit-hooks.yaml")).match(/(?<=n4lint )check(?=\n)/g);
  const sound = {
    "src/A.n4js": "export public class A {}",
    "src/G.n4jsd": "@@Global export external public class G { public m(): void; }",
    "src/H.n4jsd": "export external public class G {}",
    "src/B.n4js": 'import { A } from "A"; class B extends A { g: G; }',
  };
  const statuses = recipes.map((recipe) => {
    const cwd = project(sound);
    const after = (change) => (writeFiles(cwd, sound), change(), n4lint(cwd, recipe.split(" ")).status);
    return [
      after(() => undefined),
      after(() => writeFiles(cwd, { "src/A.n4js": `@Final ${sound["src/A.n4js"]}` })),
      after(() => rmSync(join(cwd, "src/G.n4jsd"))),
    ].join();
  });
  assert.equal(statuses, ["0,1,1", "0,1,1", "0,1,1"]);
});

test.run();
