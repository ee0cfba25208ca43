import { test } from "uvu";
import * as assert from "uvu/assert";
import { readdirSync } from "node:fs";
import { build } from "esbuild";
import ts from "typescript";
import { read } from "./support/sandbox.js";

const packages = readdirSync("packages").filter(
  (name) => !JSON.parse(read(`packages/${name}`, "package.json")).private,
);
const entries = {
  ...Object.fromEntries(packages.map((name) => [name, `packages/${name}/src/index.ts`])),
  "spec/schema": "packages/spec/src/schema.ts",
};

test("the pure packages bundle for a browser, without zod", async () => {
  const entryPoints = ["lexer", "parser", "spec", "diagnostics", "model", "rules", "engine"].map(
    (name) => entries[name],
  );
  const { metafile } = await build({
    entryPoints,
    bundle: true,
    platform: "browser",
    conditions: ["n4lint-source"],
    write: false,
    outdir: "out",
    metafile: true,
  });
  const libraries = Object.keys(metafile.inputs).flatMap((path) => /node_modules\/([^/]+)/.exec(path)?.[1] ?? []);
  assert.equal([...new Set(libraries)].sort(), [
    "fastest-levenshtein",
    "ignore",
    "minimatch",
    "moo",
    "strip-json-comments",
  ]);
});

test("the root has the version and the third-party dependencies of its packages", () => {
  const root = JSON.parse(read(".", "package.json"));
  const manifests = packages.map((name) => JSON.parse(read(`packages/${name}`, "package.json")));
  const needed = manifests
    .flatMap(({ dependencies = {} }) => Object.entries(dependencies))
    .filter(([name]) => !name.startsWith("@n4lint/"));
  assert.equal(Object.fromEntries(needed), root.dependencies);
  assert.equal([...new Set(manifests.map(({ version }) => version))], [root.version]);
});

test("the root has a subpath for each library", () => {
  const subpaths = Object.keys(JSON.parse(read(".", "package.json")).exports).flatMap(
    (one) => /^\.\/(\w+)$/.exec(one)?.[1] ?? [],
  );
  assert.equal(
    subpaths.sort(),
    packages.filter((name) => name !== "cli"),
  );
});

test("the modules of workspace import each other in no circle", () => {
  const files = readdirSync("packages/workspace/src").filter((name) => name.endsWith(".ts"));
  const importsOf = (file) =>
    ts
      .preProcessFile(read("packages/workspace/src", file))
      .importedFiles.flatMap(({ fileName }) => /^\.\/(.*)\.js$/.exec(fileName)?.[1].concat(".ts") ?? []);
  const circular = files.filter((file) => {
    const reached = new Set(importsOf(file));
    for (const one of reached) for (const next of importsOf(one)) reached.add(next);
    return reached.has(file);
  });
  assert.equal(circular, []);
});

test.run();
