import { test } from "uvu";
import * as assert from "uvu/assert";
import fc from "fast-check";
import { SEEDED, tokenSoup } from "../../../tools/test/support/arbitraries.js";
import { decodeEscapes, Scanner, tokenize } from "../src/index.js";
import { PUNCTUATORS } from "../src/token.js";

const types = (text) =>
  tokenize(text)
    .map(({ type }) => type)
    .join(" ");

test("tokens carry their type, text and offsets", () => {
  assert.equal(tokenize("@@Global x1"), [
    { type: "@@", text: "@@", start: 0, end: 2 },
    { type: "name", text: "Global", start: 2, end: 8 },
    { type: "name", text: "x1", start: 9, end: 11 },
  ]);
});

for (const [text, expected] of [
  ["class let instanceof classy", "class name instanceof name"],
  ["a / b / c", "name / name / name"],
  ["a = /[/]\\//g", "name = regex"],
  ["if (a) /b/.c", "if ( name ) regex . name"],
  ["(a) / b / c", "( name ) / name / name"],
  ["a.return / b / c", "name . return / name / name"],
  ["`a${ { b: `c` } }d${e}`", "templateHead { name : template } templateHead name template"],
  ["a ?.5 : b?.c ?? d", "name ? number : name ?. name ?? name"],
  ["größe 名前 a\\u0062 𝒳", "name name name name"],
  ["1.e3 .5 0xFF 1..a", "number number number number . name"],
  ["<a b={1}/></a>", "< name name = { number } / > < / name >"],
  ["/* c */ #!x\na #!y", "name invalid"],
  ["if\u00a0if“ \u0301a", "if if invalid invalid name"],
  ["= /a\\\n= /[a\n`a", "= invalid invalid = invalid invalid"],
  ["a\u00a0\ufeffb", "name name"],
  ["'a\\\r\nb' \"open\n/* open", "string invalid invalid"],
]) {
  test(`tokenizes ${JSON.stringify(text)}`, () => assert.is(types(text), expected));
}

test("a parser can widen > and turn / into a regex", () => {
  const scanner = new Scanner(">>>= /a/g");
  scanner.rescanGreater();
  assert.is(scanner.type, ">>>=");
  scanner.next();
  scanner.rescanRegex();
  assert.is(scanner.text, "/a/g");
});

test("a line break counts inside a comment, and as U+2028", () => {
  assert.equal(
    ["/*\n*/a", "\u2028a", "/* */a"].map((text) => new Scanner(text).newlineBefore),
    [true, true, false],
  );
});

test("a name, a string, a template and a regular expression of millions of pieces are one token each", () => {
  const escapes = "\\u0061".repeat(2_000_000);
  assert.is(
    types(`é${escapes} "${escapes}" \`${escapes}\` = /${escapes}[${escapes}]/`),
    "name string template = regex",
  );
});

test("a punctuator is the same token before any character that does not extend it", () => {
  for (const punctuator of PUNCTUATORS.filter((one) => !/^>./.test(one))) {
    for (const rest of ["", " ", "a", "é", "(", "'a'", "^", "!"]) {
      const { type, end } = new Scanner(punctuator + rest);
      assert.equal([type, end], [punctuator, punctuator.length], punctuator + rest);
    }
  }
});

test("escapes are decoded", () => {
  assert.is(decodeEscapes("\\u2026\\u{1F600}\\x41\\n\\101\\q\\\r\n\\\\"), "…😀A\nAq\\");
});

test("tokens and trivia cover any text exactly", () => {
  const covers = (text) => {
    const tokens = tokenize(text, { trivia: true });
    assert.is(tokens.map((token) => token.text).join(""), text);
    tokens.forEach(({ start, end, text }, index) =>
      assert.ok(start === (tokens[index - 1]?.end ?? 0) && end === start + text.length && end > start),
    );
  };
  fc.assert(fc.property(fc.oneof(tokenSoup, fc.string({ unit: "binary" })), covers), SEEDED);
});

test.run();
