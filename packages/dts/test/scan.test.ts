import { test } from "uvu";
import * as assert from "uvu/assert";
import { scanDts } from "../src/light.js";

test("links are relative imports and references, but none in a comment or a string", () => {
  const text = `/// <reference path="./a.d.ts" />
    import { B } from /* why */ "./b"; import './c'; export * from "pkg"; type D = import("./d").D;
    // import "./e"
    /* export * from "./f" */ declare const url: "http://g"; declare const h: 'from "./h"'; import "./i";`;
  assert.equal(scanDts(text).links, ["./a.d.ts", "./b", "./c", "./i"]);
});

test("ambient modules are found behind comments, and not in them", () => {
  assert.equal(scanDts('declare /**/ module "a" {}\n// declare module "b" {}').ambientModules, ["a"]);
});

for (const [text, isGlobal] of [
  ["declare class A {}", true],
  ["declare class /* the first */ A {}", true],
  ["/*\nimport nothing\n*/ declare class A {}", true],
  ["declare namespace N {\nexport class A {}\n}", true],
  ['declare const b: typeof import("b"); interface A {}', true],
  ["export {}; declare global { interface A {} }", true],
  ["declare class A {} export {};", false],
  ["// class A\ndeclare class AB {}", false],
]) {
  test(`${JSON.stringify(text)} ${isGlobal ? "may declare a" : "declares no"} global A`, () => {
    assert.is(scanDts(text).mayDeclareGlobal("A"), isGlobal);
  });
}

test.run();
