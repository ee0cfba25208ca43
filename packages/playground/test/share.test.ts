import { test } from "uvu";
import * as assert from "uvu/assert";
import { fromFragment, toFragment } from "../src/share.js";

const SHARED = { text: '@IDEBUG(1, "a + b…") class Größe {}', profile: "spec" };

test("a link holds the text and the profile", () => assert.equal(fromFragment(toFragment(SHARED)), SHARED));

test("a link that was cut short gives nothing", () =>
  assert.is(fromFragment(toFragment(SHARED).slice(0, -8)), undefined));

const WITH_LOG = { text: "abc", profile: "spec", log: "output" };

test("a link holds the output and what it is bound to", () => {
  for (const more of [{}, { binding: { text: "abc" } }, { binding: { text: "ab", file: "src/a b.n4js" } }])
    assert.equal(fromFragment(toFragment({ ...WITH_LOG, ...more })), { ...WITH_LOG, ...more });
});

test("links of earlier releases keep their output", () => {
  const start = "#profile=spec&log=PYVwLgDuQ&source=IYIwxkA";
  assert.equal(fromFragment(start), { ...WITH_LOG, binding: { text: "abc" } });
  assert.equal(fromFragment(`${start}&compiled=IYIyA`), { ...WITH_LOG, binding: { text: "ab" } });
  for (const rest of ["&compiled=x", "&rewind=IYIyA"]) assert.equal(fromFragment(start + rest), WITH_LOG);
});

test.run();
