import { test } from "uvu";
import * as assert from "uvu/assert";
import { readFileSync } from "node:fs";
import oniguruma from "vscode-oniguruma";
import textMate from "vscode-textmate";

const built = (name) => JSON.parse(readFileSync(`packages/vscode/dist/${name}`, "utf8"));
const { languages, grammars } = built("package.json").contributes;

await oniguruma.loadWASM(readFileSync("node_modules/vscode-oniguruma/release/onig.wasm"));
const grammar = await new textMate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => built(grammars[0].path),
}).loadGrammar(grammars[0].scopeName);

function tokensOf(text) {
  let state = textMate.INITIAL;
  const tokens = text.split("\n").flatMap((line) => {
    const result = grammar.tokenizeLine(line, state);
    state = result.ruleStack;
    return result.tokens.map(({ startIndex, endIndex, scopes }) => [
      line.slice(startIndex, endIndex).trim(),
      scopes.at(-1),
    ]);
  });
  return { tokens, depth: state.depth };
}

for (const [text, part, scope] of [
  ["@Override m() {}", "@Override", "storage.type.annotation"],
  ["@@Global", "@@Global", "storage.type.annotation"],
  ["@Overrides m() {}", "@Overrides", "meta.annotation.unknown"],
  ["export external public interface ~I {}", "external", "storage.modifier"],
  ["export external public interface ~I {}", "interface", "storage.type"],
  ["class Größe {}", "Größe", "entity.name.type"],
  ["let type = a.project + 1;", "type", "variable.other"],
  ["a.default = b;", "default", "variable.other"],
  ["f(...new A());", "new", "keyword.control"],
  ["let c: constructor{A};", "constructor", "keyword.control"],
  ["f(a: int): void", "int", "support.type.primitive"],
  ["/* a\n@Final */ b", "@Final", "comment.block"],
  ['"@Final // a" + b', "@Final // a", "string.quoted.double"],
  ['let a = "open\nclass B {}', "class", "storage.type"],
  ["`a ${{ b: 1 }.b} class` + c", "class", "string.template"],
  ["`a ${this}`", "this", "variable.language"],
  ["a = /[/'\"]/g; b", "/[/'\"]/g", "string.regexp"],
  ["a / 2 / b", "2", "constant.numeric"],
  ["<a b={1} />; <a></a> + 2", "2", "constant.numeric"],
]) {
  test(`in ${JSON.stringify(text)}, ${part} is ${scope}`, () =>
    assert.is(tokensOf(text).tokens.find(([one]) => one === part)?.[1], `${scope}.n4js`));
}

test("each annotation of the table is known", () => {
  const { annotations } = JSON.parse(readFileSync("spec-data/annotations.json", "utf8"));
  const scopes = annotations.map(({ name }) => tokensOf(`@${name}`).tokens[0][1]);
  assert.equal(new Set(scopes), new Set(["storage.type.annotation.n4js"]));
});

test("a real library file leaves nothing open", () => {
  const text = readFileSync("node_modules/n4js-runtime/src/n4js/n4js/lang/N4Injector.n4js", "utf8");
  assert.is(tokensOf(text).depth, 1);
});

test("the configuration indents after an open bracket, and not after one in a comment", () => {
  const pattern = new RegExp(built(languages[0].configuration).indentationRules.increaseIndentPattern);
  assert.equal(
    ["class A {", "f( // why", "// a {", "class A {}"].map((line) => pattern.test(line)),
    [true, true, false, false],
  );
});

test.run();
