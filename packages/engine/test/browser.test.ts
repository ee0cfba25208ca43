import { test } from "uvu";
import * as assert from "uvu/assert";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { manifest } from "../../../tools/test/support/sandbox.js";

test("a browser bundle checks a project of two modules, where nothing of Node exists", async () => {
  const { outputFiles } = await build({
    entryPoints: ["packages/engine/src/index.ts"],
    bundle: true,
    platform: "browser",
    conditions: ["n4lint-source"],
    globalName: "engine",
    write: false,
  });
  const { checkFiles, checkText, MemoryHost } = runInNewContext(`${outputFiles[0].text}; engine`);
  const host = new MemoryHost({
    "package.json": manifest(),
    "src/Item.n4js": "@Final export class Item {}",
    "src/Gift.n4js": 'import { Item } from "Item"; class Gift extends Item {}',
  });
  const { diagnostics } = await checkFiles([], { host });
  assert.is(
    diagnostics.map(({ file, message }) => `${file} ${message}`).join(),
    "src/Gift.n4js Cannot extend final class Item.",
  );
  assert.is(checkText("@Zap class A {}").diagnostics[0].code, "ANN_NOT_DEFINED");
});

test.run();
