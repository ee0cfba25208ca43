import { test } from "uvu";
import * as assert from "uvu/assert";
import { summarize } from "../src/index.js";

test("an outline has the same elements as a whole parse, once they are asked for", () => {
  const text =
    "external class A { m(@Zap p): void; } external class B { [`k`]: int; } external interface I { f: int; }";
  const [whole, outline] = [false, true].map((lazy) => summarize(text, { kind: "n4jsd", lazy }));
  const kinds = (elements) => elements.map(({ kind }) => kind).join(" ");
  assert.is(kinds(outline.declarations), "Script Class Class Interface");
  assert.is(kinds(outline.elements), kinds(whole.elements));
  assert.is(kinds(whole.declarations), kinds(outline.declarations));
});

const DEFINITIONS = `@@Global
export external interface A { m(): void; }
export var A: ~Object with { new(): A; };
export external function f(): void;
export var B: int;
export type T = A;
export @Final external class B { f: int; }
export class C extends A {}
export { T as U };`;

const summaries = (text = DEFINITIONS) => [true, false].map((lazy) => summarize(text, { kind: "n4jsd", lazy }));
const brief = (element) => element && `${element.kind} ${element.start} ${element.acceptsAnnotations}`;
const listed = (entries) => [...entries].map(([name, element]) => `${name} ${brief(element)}`);

for (const [what, read] of Object.entries({
  "a name": ({ script }) =>
    [..."CTBAZ"].flatMap((name) => [script.values.get(name), script.types.get(name)].map(brief)),
  "whether a name is there": ({ script }) => [..."CTZ"].map((name) => script.values.has(name)),
  "the number of names": ({ script }) => script.types.size,
  "the names": ({ script }) => [...script.types.keys()],
  "what the names mean": ({ script }) => [...script.values.values()].map(brief),
  "the entries": ({ script }) => listed(script.types.entries()),
  "a loop over the entries": ({ script }) => listed(script.values),
  "a call for each entry": ({ script }) => {
    const entries = [];
    script.types.forEach((element, name) => entries.push([name, element]));
    return listed(entries);
  },
  "the exports": ({ exports }) => [...exports],
  "the start of the body": ({ bodyStart }) => bodyStart,
  "the declarations": ({ declarations }) => declarations.map(brief),
  "the elements": ({ elements }) => elements.map(brief),
  "the elements, after a look-up": (module) => [module.script.types.get("C"), ...module.elements].map(brief),
})) {
  test(`an outline answers as a whole parse when it is first asked for ${what}`, () => {
    const [outline, whole] = summaries();
    assert.equal(read(outline), read(whole));
  });
}

test("a broken export of an outline declares nothing", () => {
  for (const { script } of summaries("export class A extends {}\nexport class B {}"))
    assert.equal([...script.types.keys()], ["B"]);
});

test.run();
