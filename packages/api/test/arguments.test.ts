import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkFiles, checkText, UsageError } from "../src/index.js";

test("one path needs no list", async () => {
  assert.equal((await checkFiles("examples/shop/src/shop/Gift.n4js")).files, ["examples/shop/src/shop/Gift.n4js"]);
});

for (const [call, message] of [
  [() => checkFiles(), "paths must be a string or a list, not undefined"],
  [() => checkFiles([1]), "each of paths must be a string, not number"],
  [() => checkFiles(".", { select: "DI_*" }), "options.select must be a list, not string"],
  [() => checkText(null), "text must be a string, not null"],
  [() => checkText("", "a.n4js"), "options must be an object, not string"],
]) {
  test(`a wrong argument is named: ${message}`, async () => {
    const error = await Promise.resolve()
      .then(call)
      .catch((thrown) => thrown);
    assert.equal([error instanceof UsageError, error.message], [true, message]);
  });
}

test.run();
