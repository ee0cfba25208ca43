// SEED=n draws other projects and other edits.
import { createHash } from "node:crypto";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkFiles, IncrementalCheck, MemoryHost, Session } from "@n4lint/engine";
import { Random } from "../../../tools/test/support/random.js";
import { RandomProject } from "../../../tools/test/support/random-project.js";

function hostWithCache(files) {
  let stored;
  const digest = (text) => createHash("sha256").update(text).digest("base64");
  const openCache = () => ({ digest, read: () => stored, write: (text) => (stored = text) });
  return Object.assign(new MemoryHost(files), { openCache });
}

const jsonOf = (diagnostics, file) =>
  JSON.stringify(
    diagnostics.filter((one) => file === undefined || one.file === file),
    undefined,
    1,
  );

const codes = new Set();

const FIRST = Number(process.env.SEED ?? 1);

for (let seed = FIRST; seed < FIRST + 6; seed++) {
  test(`each file has the same findings alone, in any order, and after edits (seed ${seed})`, async () => {
    const random = new Random(seed);
    const project = new RandomProject(random);
    const host = hostWithCache(project.files);
    const [watcher, editor] = [new IncrementalCheck(["/"], { host }), new Session({ host })];
    let changed = [];
    for (let step = 0; step < 6; step++) {
      const { diagnostics, files } = await checkFiles(["/"], { host });
      for (const { code } of diagnostics) codes.add(code);
      const shuffled = files.map((file) => [random.fraction(), file]).sort(([a], [b]) => a - b);
      for (const [chance, file] of shuffled) {
        const wanted = jsonOf(diagnostics, file);
        assert.is(jsonOf(editor.check(file)).replaceAll('"/', '"'), wanted, `${file} in the editor, step ${step}`);
        if (step > 0 && chance > 0.2) continue;
        assert.is(jsonOf((await checkFiles([file], { host })).diagnostics), wanted, `${file} alone, step ${step}`);
        await checkFiles([file], { host, cache: true });
      }
      const cached = await checkFiles(["/"], { host, cache: true });
      assert.is(jsonOf(cached.diagnostics), jsonOf(diagnostics), `from the cache, step ${step}`);
      assert.is(jsonOf(watcher.check(changed).diagnostics), jsonOf(diagnostics), `while watching, step ${step}`);
      changed = [project.edit(), project.edit()];
      for (const path of changed) {
        host.set(path, project.files[path]);
        editor.setText(path, undefined);
      }
    }
  });
}

test("those projects have errors of many kinds", () => {
  for (const code of ["TypeErrorIssueCode", "CLF_OVERRIDE_NON_EXISTENT", "Linking", "SYNTAX", "CLF_OVERRIDE_FINAL"])
    assert.ok(codes.has(code), code);
});

test.run();
