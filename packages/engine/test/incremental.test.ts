import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkFiles, IncrementalCheck, MemoryHost, Session } from "@n4lint/engine";
import { Random } from "../../../tools/test/support/random.js";
import { manifest } from "../../../tools/test/support/sandbox.js";

const sub = (name, base) => `import { C as B } from "${base}"; export public class C extends B { public ${name}() {} }`;
const VERSIONS = {
  "/lib/package.json": [{}, { vendorId: "other" }, { mainModule: "b" }].map((n4js) =>
    manifest({ mainModule: "a", ...n4js }, { name: "lib" }),
  ),
  "/app/package.json": [{}, { n4lint: { ignore: ["e.n4js"] } }, { dependencies: {} }].map((rest) =>
    manifest({}, { name: "app", dependencies: { lib: "*" }, ...rest }),
  ),
  "/lib/src/a.n4js": [
    undefined,
    "export public class C { public m() {} }",
    "export public class C { @Internal public n() {} }",
  ],
  "/lib/src/b.n4js": [undefined, sub("m", "a"), "@Final export public class C {}"],
  "/lib/src/g.n4jsd": [undefined, "", "@@Global @Final export external public class G {}"],
  "/app/src/c.n4js": [undefined, sub("n", "lib"), sub("m", "lib/b")],
  "/app/src/d.n4js": [undefined, sub("m", "c"), 'import { C } from "c"; new C().n();'],
  "/app/src/e.n4js": ["class E extends G {}", "@Zap class E {}"],
};

test("after any sequence of changes, the result is that of a full check", async () => {
  const random = new Random(1);
  const host = new MemoryHost({ "/package.json": '{ "workspaces": ["*"] }', "/app/src/z.n4js": "" });
  for (const [path, versions] of Object.entries(VERSIONS)) host.set(path, versions[1]);
  const incremental = new IncrementalCheck(["/"], { host });
  incremental.check();
  const seen = new Set();
  for (let step = 0; step < 400; step++) {
    const changed = Array.from({ length: 1 + random.below(2) }, () => random.pick(Object.keys(VERSIONS)));
    for (const path of changed) host.set(path, random.pick(VERSIONS[path]));
    const [ours, full] = [incremental.check(changed), await checkFiles(["/"], { host })];
    for (const key of ["diagnostics", "files", "unchecked", "skipped"])
      assert.equal(ours[key], full[key], `${key} after ${changed}, step ${step}`);
    for (const { code } of full.diagnostics) seen.add(code);
  }
  assert.ok(seen.size >= 4);
});

test("only importers are checked again, also for a new and a deleted file", () => {
  const host = new MemoryHost({
    "/package.json": manifest(),
    "/src/b.n4js": sub("m", "a"),
    "/src/c.n4js": sub("m", "b"),
    "/src/z.n4js": "",
  });
  const incremental = new IncrementalCheck(["/"], { host });
  const after = (path, text) => (host.set(path, text), incremental.check([path]).rechecked);
  assert.is(incremental.check().rechecked, 3);
  assert.equal(
    [
      after("/src/z.n4js", ";"),
      after("/src/a.n4js", ""),
      after("/src/b.n4js", sub("n", "a")),
      after("/src/a.n4js", undefined),
    ],
    [1, 3, 2, 2],
  );
});

test("what a shared memo has read counts for each file that takes from it", () => {
  const host = new MemoryHost({
    "/package.json": manifest(),
    "/src/state.n4js": "@StringBased export enum State { OPEN }",
    "/src/task.n4js": 'import { State } from "state"; export class Task { public state: State; }',
    "/src/u1.n4js": 'import { Task } from "task"; let s: string = new Task().state;',
    "/src/u2.n4js": 'import { Task } from "task"; let s: string = new Task().state;',
  });
  const incremental = new IncrementalCheck(["/"], { host });
  incremental.check();
  host.set("/src/state.n4js", "export enum State { OPEN }");
  assert.equal(
    incremental.check(["/src/state.n4js"]).diagnostics.map(({ file }) => file),
    ["src/u1.n4js", "src/u2.n4js"],
  );
});

test("a module that is read without an import counts, also while there is none", () => {
  const host = new MemoryHost({ "/package.json": manifest(), "/src/b.n4js": "class B extends Base {}" });
  const incremental = new IncrementalCheck(["/"], { host });
  const after = (text) => (host.set("/src/a.n4js", text), incremental.check(["/src/a.n4js"]).diagnostics.length);
  assert.equal([after(""), after("export class Base {}"), after(undefined)], [0, 1, 0]);
});

test("a session lists the files of a folder, and of the workspace around a file", () => {
  const host = new MemoryHost({
    "/w/package.json": '{ "workspaces": ["*"] }',
    "/w/a/package.json": manifest({}, { name: "a" }),
    "/w/a/src/a.n4js": "",
    "/w/a/loose.n4js": "",
    "/w/b/package.json": manifest({}, { name: "b" }),
    "/w/b/src/b.n4js": "",
    "/p/package.json": manifest(),
    "/p/src/p.n4js": "",
    "/p/node_modules/lib/package.json": manifest(),
    "/p/node_modules/lib/src/l.n4js": "",
    "/broken/package.json": "{",
  });
  const names = (...paths) => new Session({ host }).filesAround(paths).map((path) => path.split("/").at(-1));
  assert.equal(names("/w/a"), ["a.n4js"]);
  assert.equal(names("/w/a", "/w/a/src/new.n4js"), ["a.n4js", "b.n4js"]);
  assert.equal(names("/p/src/p.n4js"), ["p.n4js"]);
  assert.equal(names("/p/node_modules/lib/src/l.n4js", "/broken/a.n4js", "/lone.n4js"), []);
});

test("an unsaved edit reaches a dependent whose drive letter has another case", () => {
  const files = new MemoryHost({ "/package.json": manifest(), "/src/a.n4js": "export public class C {}" });
  const unix = (path) => path.slice(2).replaceAll("\\", "/");
  const host = {
    cwd: () => "C:\\",
    kindOf: (path) => files.kindOf(unix(path)),
    read: (path) => files.read(unix(path)),
    realPath: (path) => path,
    list: (path) =>
      files.list(unix(path)).map((entry) => ({ ...entry, path: path.slice(0, 2) + entry.path.replaceAll("/", "\\") })),
  };
  const session = new Session({ host });
  session.setText("c:\\src\\a.n4js", "export public class C { public m() {} }");
  session.setText("C:\\src\\b.n4js", sub("m", "a"));
  assert.equal(
    session.check("C:\\src\\b.n4js").map(({ code }) => code),
    ["CLF_OVERRIDE_ANNOTATION"],
  );
});

test("an importer is found behind any comments, and a run of them before no string is harmless", () => {
  const gaps = ["", "\r\n\t", `/* ${"it's long ".repeat(50)} */`, "// 'x'\n", "/**/ ".repeat(100)];
  const importers = gaps.map((gap, index) => [`/src/b${index}.n4js`, `import { C } from${gap}"a";`]);
  const host = new MemoryHost({
    "/package.json": manifest(),
    "/src/z.n4js": `let from ${"/**/".repeat(100)};`,
    ...Object.fromEntries(importers),
  });
  const incremental = new IncrementalCheck(["/"], { host });
  incremental.check();
  host.set("/src/a.n4js", "");
  assert.is(incremental.check(["/src/a.n4js"]).rechecked, 1 + gaps.length);
});

test("a text that is withdrawn before it was ever saved hides no dependency's module", () => {
  const host = new MemoryHost({
    "/package.json": manifest({}, { dependencies: { lib: "*" } }),
    "/src/b.n4js": sub("m", "a"),
    "/node_modules/lib/package.json": manifest({}, { name: "lib" }),
    "/node_modules/lib/src/a.n4js": "@Final export public class C {}",
  });
  const session = new Session({ host });
  const countWith = (text) => (session.setText("/src/a.n4js", text), session.check("/src/b.n4js").length);
  assert.equal([countWith("export public class C {}"), countWith(undefined)], [0, 1]);
});

test("a session sees a file that is opened before it has heard of its creation", () => {
  const host = new MemoryHost({ "/package.json": manifest(), "/src/b.n4js": sub("m", "a") });
  const session = new Session({ host });
  assert.is(session.check("/src/b.n4js").length, 0);
  host.set("/src/a.n4js", "");
  session.setText("/src/a.n4js", "@Final export public class C {}");
  assert.is(session.check("/src/b.n4js").length, 1);
});

test("a session forgets a global that an edit has removed, and sees one that it has added", () => {
  const host = new MemoryHost({
    "/package.json": manifest(),
    "/src/b.n4js": "class B extends G {}",
    "/src/g.n4jsd": "",
  });
  const session = new Session({ host });
  const codesWith = (text) => (
    session.setText("/src/g.n4jsd", text),
    session.check("/src/b.n4js").map(({ code }) => code)
  );
  const global = "@@Global @Final export external public class G {}";
  assert.equal(["", global, global.replace("G {", "H {"), global, ""].map(codesWith).map(String), [
    "",
    "CLF_EXTEND_FINAL",
    "",
    "CLF_EXTEND_FINAL",
    "",
  ]);
});

test("an unsaved text stays with its path when a link on the way changes, until it is withdrawn", () => {
  const host = new MemoryHost({ "one/a.n4js": "", "two/a.n4js": "let = ;" });
  let target = "/one";
  host.realPath = (path) => path.replace("/link", target);
  const session = new Session({ host });
  const codes = () => session.check("link/a.n4js").map(({ code }) => code);
  session.setText("link/a.n4js", "@Zap class A {}");
  target = "/two";
  session.refresh();
  assert.equal(codes(), ["ANN_NOT_DEFINED"]);
  session.setText("link/a.n4js", undefined);
  assert.equal(codes(), ["SYNTAX"]);
});

test.run();
