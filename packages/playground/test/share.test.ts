import { test } from "uvu";
import * as assert from "uvu/assert";
import { fromFragment, toFragment } from "../src/share.js";

const SHARED = { text: '@IDEBUG(1, "a + b…") class Größe {}', profile: "spec" };

test("a link holds the text and the profile", () => assert.equal(fromFragment(toFragment(SHARED)), SHARED));

test("a link that was cut short gives nothing", () =>
  assert.is(fromFragment(toFragment(SHARED).slice(0, -8)), undefined));

test("a link holds the output and the text that it was given for, and drops both if either is damaged", () => {
  const edited = { text: "abc", profile: "spec", log: "output", compiled: "ab" };
  assert.equal(fromFragment(toFragment(edited)), edited);
  for (const replacement of ["compiled=x", "rewind="]) {
    const fragment = toFragment(edited).replace("compiled=", replacement);
    assert.equal(fromFragment(fragment), { text: "abc", profile: "spec", lostLog: true });
  }
});

test.run();
