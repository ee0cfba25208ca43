import { test } from "uvu";
import * as assert from "uvu/assert";
import { readdirSync, readFileSync } from "node:fs";
import { parse } from "@n4lint/parser";
import { translateDts } from "../src/index.js";

test("all of @types/node and of TypeScript's own libraries become valid N4JS", () => {
  const files = ["node_modules/@types/node", "node_modules/typescript/lib"].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).flatMap((name) => (name.endsWith(".d.ts") ? `${folder}/${name}` : [])),
  );
  const broken = files.flatMap((file) => {
    const { module, global, ambient } = translateDts(readFileSync(file, "utf8"));
    return [module, global, ...ambient.values()].flatMap((text) =>
      parse(text).errors.map(({ start }) => `${file}: ${text.slice(Math.max(start - 30, 0), start + 30)}`),
    );
  });
  assert.equal(broken, []);
  assert.ok(files.length > 100);
});

test("a broken file is refused with the cause", () =>
  assert.throws(() => translateDts("export class A { m(: void }"), /Unexpected token/));

test.run();
