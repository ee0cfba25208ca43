import { test } from "uvu";
import * as assert from "uvu/assert";
import { spawnSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { Workspace } from "@n4lint/workspace";
import { NPM_ENV } from "../../../tools/test/support/environment.js";
import { folder } from "../../../tools/test/support/sandbox.js";

const MEMBERS = {
  app: "app",
  "libs/core": "core",
  "libs/x": "x",
  "libs/.dot": "dot",
  "libs/x/deep": "deep",
  "libs/node_modules/n": "n",
  "far/away": "linked",
};
const NAMES = [...Object.values(MEMBERS), "@scope/bare"];

function repository(files) {
  const manifests = Object.entries(MEMBERS).map(([path, name]) => [`${path}/package.json`, JSON.stringify({ name })]);
  const root = folder({ ...Object.fromEntries(manifests), "@scope/bare/package.json": "{}", ...files });
  symlinkSync("../far/away", join(root, "libs/linked"));
  return root;
}

const membersIn = (root) => NAMES.filter((name) => new Workspace().membersAround(root).named(name)).sort();

for (const workspaces of [
  ["{app,libs/*}", "@scope/*"],
  ["libs/[a-w]*", "/app/"],
  ["./libs/@(core|x)", "libs/.*"],
  ["libs/!(x)"],
  ["libs\\*", "!libs/core", "!!app"],
  ["!libs/core", "libs/core", "!libs/x", "libs/*"],
  ["libs/**", "!libs/x/**"],
  ["libs/**", "libs/node_modules/n", "!libs/x"],
]) {
  test(`finds the members that npm finds for ${workspaces.join(" ")}`, () => {
    const root = repository({ "package.json": JSON.stringify({ workspaces }) });
    const { stdout } = spawnSync("npm", ["pkg", "get", "name", "--workspaces", "--json"], { cwd: root, env: NPM_ENV });
    assert.equal(membersIn(root), Object.keys(JSON.parse(stdout)).sort());
  });
}

test("for pnpm no later pattern lifts an exclusion", () => {
  assert.equal(membersIn(repository({ "pnpm-workspace.yaml": 'packages: ["!libs/x", "libs/x", "app"]' })), ["app"]);
});

test.run();
