import { test } from "uvu";
import * as assert from "uvu/assert";
import { symlinkSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { folder, manifest, project, read } from "../../../tools/test/support/sandbox.js";
import { decode, encode, findSources, rewriteTextFile, Workspace } from "../src/index.js";
import { readTextFile } from "../src/files.js";

const found = (cwd, ...paths) =>
  findSources(
    new Workspace(),
    paths.map((path) => join(cwd, path)),
  )
    .files.map((path) => relative(cwd, path))
    .sort();
const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, ""]));

test("a byte-order mark wins over the given encoding", () => {
  const text = "class Größe {} // …";
  for (const name of ["utf-8", "utf-16le", "utf-16be", "windows-1252"]) {
    const bom = name.startsWith("utf");
    assert.equal(decode(encode(text, { name, bom }), "latin1"), { text, encoding: { name, bom } });
  }
});

test("files of any size are read whole, and a later one does not change an earlier one", () => {
  const texts = [65_535, 65_536, 65_537, 0, 3].map((size, index) => String(index).repeat(size));
  const cwd = folder(Object.fromEntries(texts.entries()));
  assert.equal(
    texts.map((_, index) => readTextFile(join(cwd, String(index))).text),
    texts,
  );
});

test("Windows-1252 has … at 0x85, and its unassigned bytes survive", () => {
  const bytes = Buffer.from([0x85, 0x81, 0x9d, 0xe9]);
  const { text, encoding } = decode(bytes, "windows-1252");
  assert.is(text, "…\u0081\u009dé");
  assert.ok(bytes.equals(encode(text, encoding)));
  assert.throws(() => encode("名", encoding), /cannot hold the character 名/);
});

test("bytes that do not fit are placed, and written back as they were", () => {
  for (const [name, written, misfits] of [
    ["utf-8", "\xef\xbf\xbd \xa9 \xc3\xb6 \xe9 x\xe2\x82", [2, 6, 9]],
    ["utf-8", "\xef\xbb\xbf\xa9", [0]],
    ["gbk", "\x81\x40 \xff \x81 \xa2\xe3", [2, 4]],
  ]) {
    const decoded = decode(Buffer.from(written, "latin1"), name);
    assert.equal(decoded.misfits, misfits);
    assert.is(Buffer.from(encode(`${decoded.text} @A`, decoded.encoding)).toString("latin1"), `${written} @A`);
    assert.throws(() => encode("", decoded.encoding), /touches bytes that are no plain/);
  }
});

test("a folder's walk skips node_modules and output, unless they are named", () => {
  const cwd = folder({
    ...empty("src/a.n4js", "src/b.n4jsd", "src/c.js", "out/e.n4js", "node_modules/m/f.n4js"),
    "package.json": manifest({ output: "out", sources: { source: ["."] } }),
  });
  assert.equal(found(cwd, "."), ["src/a.n4js", "src/b.n4jsd"]);
  assert.equal(found(cwd, "src"), found(cwd, "."));
  assert.equal(found(cwd, "out", "node_modules/m"), ["node_modules/m/f.n4js", "out/e.n4js"]);
});

test("what the compiler does not validate is counted, and checked only when named", () => {
  const cwd = folder({
    ...empty("src/a.n4js", "src/old/b.n4js", "notes/c.n4js"),
    "package.json": manifest({ moduleFilters: { noValidate: ["old/*"] } }),
  });
  assert.equal([found(cwd, "."), findSources(new Workspace(), [cwd]).notValidated], [["src/a.n4js"], 2]);
  assert.equal(found(cwd, "notes"), ["notes/c.n4js"]);
});

test("link loops end, and a file appears once under its own name", () => {
  const cwd = project(empty("src/z/a.n4js"));
  symlinkSync("..", join(cwd, "src/z/up"));
  symlinkSync("z", join(cwd, "src/alias"));
  symlinkSync("self", join(cwd, "src/self"));
  assert.equal(found(cwd, "."), ["src/z/a.n4js"]);
  assert.equal(found(cwd, "src/z/a.n4js", "src/alias/a.n4js"), ["src/z/a.n4js"]);
});

test("a file that changed since it was read is not overwritten", async () => {
  const cwd = folder({ "a.n4js": "old" });
  const original = readTextFile(join(cwd, "a.n4js"));
  writeFileSync(join(cwd, "a.n4js"), "newer");
  const outcome = await rewriteTextFile(join(cwd, "a.n4js"), original, "fixed").catch((error) => error.reason);
  assert.match(outcome, "changed while n4lint was running");
  assert.is(read(cwd, "a.n4js"), "newer");
});

test("outside projects, files are skipped as git skips them", () => {
  const cwd = folder({
    ...empty(
      "src/gen/a.n4js",
      "src/sub/gen/b.n4js",
      "src/sub/gen/c.tmp.n4js",
      "src/local.n4js",
      "src/vendor/gen/d.n4js",
      "gen/e.n4js",
    ),
    ".gitignore": "gen/\r\n*.tmp.n4js\r\n",
    ".git/info/exclude": "local.n4js",
    "src/sub/.gitignore": "!gen/",
    "src/vendor/.git": "gitdir: ../../.git/modules/vendor",
  });
  assert.equal(found(cwd, "."), ["src/sub/gen/b.n4js", "src/vendor/gen/d.n4js"]);
  assert.equal(found(cwd, "src/sub/gen"), ["src/sub/gen/b.n4js"]);
});

test.run();
