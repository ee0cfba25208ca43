// One project, however its path or a path in a log is spelt.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { symlinkSync } from "node:fs";
import { join, win32 } from "node:path";
import { checkFiles, MemoryHost } from "@n4lint/engine";
import { writeFiles } from "../../../tools/compiler/recorded/cases.js";
import { brief, findings, folder, manifest } from "../../../tools/test/support/sandbox.js";

const WORKSPACE = {
  "package.json": JSON.stringify({ workspaces: ["packages/*"] }),
  "packages/js/package.json": manifest({ projectType: "plainjs" }, { name: "js" }),
  "packages/js/src/J.n4js": "@Zap class J {}",
  "packages/lib/package.json": manifest({ sources: { source: ["src", "fill"] } }, { name: "lib" }),
  "packages/lib/src/S.n4js": "@@StaticPolyfillAware\nexport public class S {}",
  "packages/lib/fill/S.n4js": "export public class T {}",
};
const under = (top) => Object.fromEntries(Object.entries(WORKSPACE).map(([path, text]) => [top + path, text]));

test("a workspace has the same findings through a link, under the name that was given", () => {
  const cwd = folder(under("real/"));
  symlinkSync("real", join(cwd, "link"));
  const direct = findings(cwd, ["real"]);
  assert.match(direct.join(), "CLF_DUP_MODULE");
  assert.equal(
    findings(cwd, ["link"]),
    direct.map((line) => line.replace("real/", "link/")),
  );
  assert.equal(
    findings(cwd, ["link/packages/lib/fill/S.n4js"]),
    findings(cwd, ["link"]).filter((line) => /fill/.test(line)),
  );
});

test("the case of a drive letter does not matter", async () => {
  const files = new MemoryHost(under("shop/"));
  const onUnix = (path) => path.slice(2).replaceAll("\\", "/");
  const host = {
    cwd: () => "C:\\",
    kindOf: (path) => files.kindOf(onUnix(path)),
    list: (path) => files.list(onUnix(path)).map((entry) => ({ ...entry, path: win32.join(path, entry.name) })),
    read: (path) => files.read(onUnix(path)),
    realPath: (path) => `C${path.slice(1)}`,
  };
  const [upper, lower] = await Promise.all(["C:\\shop", "c:\\shop"].map((cwd) => checkFiles(["."], { host, cwd })));
  assert.match(upper.diagnostics.map(brief).join(), "CLF_DUP_MODULE");
  assert.equal(lower.diagnostics, upper.diagnostics);
});

test("a duplicate module that the log names by a shorter path is reported once", () => {
  const cwd = folder(WORKSPACE);
  writeFiles(cwd, {
    "n4jsc.log": `packages/lib/fill/S.n4js
  ERR 1:1      A duplicate module S is also defined in lib/src/S.n4js.
Compile results - Generated: 1, Deleted: 0, Errors: 1, Warnings: 0, Duration: 3.690 s\n`,
  });
  assert.equal(findings(cwd, ["--diagnostics", "n4jsc.log"]), findings(cwd));
});

test.run();
