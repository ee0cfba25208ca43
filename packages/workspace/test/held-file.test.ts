import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { folder, read } from "../../../tools/test/support/sandbox.js";
import { replaceFile } from "../src/replace-file.js";

const [{ renameSync }, { platform }] = [fs, process];

function simulate(system, rename) {
  Object.defineProperty(process, "platform", { value: system });
  fs.renameSync = rename;
  syncBuiltinESMExports();
}

test.after.each(() => simulate(platform, renameSync));

for (const [system, code, failures, text, attempts] of [
  ["win32", "EPERM", 1, "new", 2],
  ["win32", "EACCES", 2, "new", 3],
  ["win32", "EBUSY", 7, "new", 8],
  ["win32", "EBUSY", 8, "old", 8],
  ["win32", "ENOSPC", 1, "old", 1],
  ["linux", "EPERM", 1, "old", 1],
]) {
  test(`on ${system}, a file whose rename fails ${failures} times with ${code} has its ${text} text`, async () => {
    const cwd = folder({ a: "old" });
    let [tried, checked, thrown] = [0, 0];
    simulate(system, (from, to) => {
      if (++tried <= failures) throw Object.assign(new Error("held"), { code });
      renameSync(from, to);
    });
    await replaceFile(join(cwd, "a"), Buffer.from("new"), () => checked++).catch((error) => (thrown = error.code));
    assert.equal(
      [read(cwd, "a"), tried, checked, thrown, fs.readdirSync(cwd)],
      [text, attempts, attempts, text === "old" ? code : undefined, ["a"]],
    );
  });
}

test.run();
