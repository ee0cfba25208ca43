import { test } from "uvu";
import * as assert from "uvu/assert";
import moo from "moo";
import { parse } from "../src/index.js";
import { Parser } from "../src/parser.js";

const SOURCE = `#!x
@@Global
/* c */ @Timeout(0x1F) export class Größe<T> extends A<B<T>> {
  m(a = 1.5e3, ...b) { return a >>>= b?.c ?? /[/]\\//g.test('\\'' + "d" + \`e\${a}f\`) ? <p data-id="1" /> : 2 / 3; } // g
}`;

function spyOn(prototype, name, hear) {
  const original = prototype[name];
  prototype[name] = function () {
    const { type, start, end } = this;
    const result = original.call(this);
    hear(result ?? { type, start, end });
    return result;
  };
}

test("every token of a parse is what moo has read there", () => {
  const [read, consumed] = [[], []];
  spyOn(Object.getPrototypeOf(moo.compile({ a: "a" })), "next", (token) => token.text && read.push(token));
  spyOn(Parser.prototype, "advance", (token) => consumed.push(token));
  assert.equal(parse(SOURCE).errors, []);

  const isReadFrom = (offset, end) =>
    offset === end ||
    read.some(
      (one) => one.offset === offset && offset + one.text.length <= end && isReadFrom(offset + one.text.length, end),
    );
  for (const { type, start, end } of consumed) {
    assert.ok(isReadFrom(start, end), SOURCE.slice(start, end));
    assert.ok(
      read.some((one) => one.type === type && one.offset >= start && one.offset < end),
      type,
    );
  }
  const kinds = new Set(consumed.map(({ type }) => type));
  for (const kind of ["class", "name", "number", "string", "regex", "template", "templateHead", ">>>=", "("])
    assert.ok(kinds.has(kind), kind);
});

test.run();
