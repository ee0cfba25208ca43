import { test } from "uvu";
import * as assert from "uvu/assert";
import { posix, win32 } from "node:path";
import { parentOf, relativePath, resolvePath } from "../src/paths.js";

for (const [system, folders, paths] of [
  [posix, ["/", "/a", "/a/b\\c"], [".", "..", "../../..", "x/./y/", "/x//y", "x\\y", "C:/x"]],
  [
    win32,
    ["C:\\", "C:\\a\\b", "\\\\host\\share\\a"],
    [".", "..", "../../..", "x/./y/", "\\x", "D:/x", "\\\\other\\share\\x"],
  ],
]) {
  test(`paths with ${system.sep} are joined and split as Node does it`, () => {
    for (const folder of folders) {
      assert.is(parentOf(folder), system.dirname(folder));
      for (const path of paths) {
        const resolved = resolvePath(folder, path);
        assert.is(resolved, system.resolve(folder, path));
        assert.is(system.resolve(folder, relativePath(folder, resolved)), resolved);
      }
    }
  });
}

test.run();
