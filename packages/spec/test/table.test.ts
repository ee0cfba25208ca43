import { test } from "uvu";
import * as assert from "uvu/assert";
import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { ANNOTATIONS, findAnnotation, findBuiltInType, listAnnotations, signatureOf } from "../src/index.js";
import { BUILT_IN_TYPES } from "../src/built-ins.js";
import { annotationTableSchema } from "../src/schema.js";

const json = (name) => JSON.parse(readFileSync(`spec-data/${name}.json`, "utf8"));

test("a profile holds the rows that have targets for it", () => {
  for (const profile of ["compiler", "spec"])
    assert.is(
      listAnnotations(profile).length,
      json("annotations").annotations.filter(({ targets }) => targets[profile]).length,
    );
  assert.equal([findAnnotation("Undefined"), findAnnotation("Inject", "spec")], [undefined, undefined]);
});

test("names of Object's prototype are no annotations", () => {
  assert.equal(
    ["constructor", "__proto__", "toString"].map((name) => findAnnotation(name)),
    [undefined, undefined, undefined],
  );
});

test("signatures mark optional arguments", () => {
  assert.is(signatureOf(findAnnotation("Fixme")), "@Fixme(reason?: string, scope?: string)");
});

for (const [mistake, spoil, path] of [
  ["an unknown key", (rows) => (rows[2].repeatible = true), "annotations.2"],
  ["a duplicate name", (rows) => (rows[2].name = rows[1].name), "annotations.2.name"],
  [
    "an unknown element type",
    (rows) => (rows[2].targets.compiler = ["Enum", "Struct"]),
    "annotations.2.targets.compiler.1",
  ],
  [
    "a required argument after an optional one",
    (rows) => (rows[0].arguments[0].optional = true),
    "annotations.0.arguments",
  ],
]) {
  test(`the schema refuses ${mistake} with its path`, () => {
    const table = json("annotations");
    spoil(table.annotations);
    assert.equal(
      annotationTableSchema.safeParse(table).error.issues.map((issue) => issue.path.join(".")),
      [path],
    );
  });
}

test("the JSON Schema for editors accepts the table and refuses a stray key", () => {
  const validate = new Ajv({ strict: false }).compile(json("annotations.schema"));
  assert.equal([validate(json("annotations")), validate({ ...json("annotations"), extra: 1 })], [true, false]);
});

test("built-in types name their supertypes and members", () => {
  const type = (name) => BUILT_IN_TYPES.find((one) => one.name === name);
  assert.is(type("TypeError").superclass, "Error");
  assert.ok(type("Iterable").members.includes("abstract method #iterator"));
  assert.ok(type("N4Class").final);
});

test("a built-in type is found by its name, and by no other", () => {
  assert.equal(
    BUILT_IN_TYPES.map(({ name }) => findBuiltInType(name)),
    BUILT_IN_TYPES,
  );
  assert.equal(["object", "__proto__", "constructor"].map(findBuiltInType), [undefined, undefined, undefined]);
});

test("the generated constants are those of the table (run `npm run generate`)", () => {
  const brief = ({ name, summary, repeatable = false, transitive = false }) => ({
    name,
    summary,
    repeatable,
    transitive,
  });
  assert.equal(Object.values(ANNOTATIONS).map(brief), json("annotations").annotations.map(brief));
});

test.run();
