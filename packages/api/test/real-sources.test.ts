import { test } from "uvu";
import * as assert from "uvu/assert";
import { resolve } from "node:path";
import { checkFiles, Session } from "../src/index.js";

const MANGELHAFT = ["org.eclipse.n4js.mangelhaft", "org.eclipse.n4js.mangelhaft.assert"];
const inNodeModules = (name) => `node_modules/${name}`;

for (const name of ["n4js-runtime", "n4js-runtime-es2015", "n4js-runtime-html5", ...MANGELHAFT]) {
  test(`${name} checks cleanly`, async () => {
    const { diagnostics, problems, files, incomplete } = await checkFiles([inNodeModules(name)]);
    assert.equal([diagnostics, problems, incomplete], [[], [], {}]);
    assert.ok(files.length >= 3);
  });
}

test("deleting any single @Override from mangelhaft is reported", async () => {
  const { files, sourceOf } = await checkFiles(MANGELHAFT.map(inNodeModules));
  const session = new Session();
  let deletions = 0;
  for (const file of files) {
    const text = sourceOf(file);
    for (const { index } of text.matchAll(/(?<=^[ \t]*)@Override/gm)) {
      session.setText(resolve(file), text.slice(0, index) + text.slice(index + "@Override".length));
      assert.equal(
        session.check(file).map(({ code }) => code),
        ["CLF_OVERRIDE_ANNOTATION"],
        `${file} at ${index}`,
      );
      deletions++;
    }
    session.setText(resolve(file), undefined);
  }
  assert.is(
    deletions,
    files.reduce((sum, file) => sum + sourceOf(file).split("@Override").length - 1, 0),
  );
  assert.ok(deletions > 0);
});

test.run();
