import { test } from "uvu";
import * as assert from "uvu/assert";
import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { CLI, project, read } from "./support/sandbox.js";

const REPORT = `vim.wait(30000, function() return #vim.diagnostic.get(0) > 0 end) io.write(vim.diagnostic.get(0)[1].message)`;

test("the manual's snippet starts the n4lint that is installed in the project", () => {
  const cwd = project({
    "init.lua": /```lua\n([^]*?)```/.exec(read("docs", "editors.md"))[1],
    "src/a.n4js": "@Zap class A {}",
  });
  mkdirSync(join(cwd, "node_modules/.bin"), { recursive: true });
  symlinkSync(CLI, join(cwd, "node_modules/.bin/n4lint"));
  const args = ["--headless", "-n", "-i", "NONE", "-u", "init.lua", "src/a.n4js", "-c", `lua ${REPORT}`, "-c", "qall!"];
  const { stdout, stderr } = spawnSync("nvim", args, {
    cwd,
    encoding: "utf8",
    env: { ...process.env, PATH: process.env.PATH.replace(/[^:]*node_modules[^:]*:/g, "") },
  });
  assert.equal([stdout, stderr], ["The annotation @Zap is not defined.", ""]);
});

test.run();
