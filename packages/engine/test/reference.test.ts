import { test } from "uvu";
import * as assert from "uvu/assert";
import { explain } from "../src/index.js";

for (const [topic, part] of [
  ["IDEBUG", "- Properties: repeatable, transitive, "],
  ["Override", /- Properties: \w+ retention\n/],
  ["IDEBUG", "- Specification: section 10.1.4"],
  ["N4JS", "- Deprecated: "],
  ["CLF_EXTEND_FINAL", "Error: `Cannot extend final class Money.`"],
  ["ANN_UNNECESSARY", "Warning: `"],
  [undefined, "\n@Final\n"],
]) {
  test(`the explanation of ${topic ?? "no topic"} has ${JSON.stringify(String(part))}`, () =>
    assert.match(explain(topic), part));
}

test.run();
