import { test } from "uvu";
import * as assert from "uvu/assert";
import { Hierarchy, summarize } from "@n4lint/model";
import { checkModule, rulesQuotedBy } from "../src/index.js";

const TYPE_ERROR = "12 is not a subtype of string.";
const STALE = "No matching error found, apparently bug IDEBUG-1 has been fixed or does not occur here.";
const SURE = "let s: string = 12;";
const quoting = (message, body = "let s: string = unknown(12);") => `@IDEBUG(1, "${message}") function f() { ${body} }`;

/** Each outside finding is `[the text at which it starts, severity, message]`. */
function check(text, entries, more = {}) {
  const module = summarize(text);
  const findings = entries?.map(([at, severity, message, rest]) => ({
    code: "COMPILER",
    severity,
    message,
    start: text.lastIndexOf(at),
    end: text.lastIndexOf(at) + 1,
    ...rest,
  }));
  const result = checkModule(
    module,
    new Hierarchy(module.place.project),
    findings && { findings, complete: false, ...more },
  );
  const [{ state, removable } = {}] = result.idebugs;
  return { ...result, verdict: `${state}${removable ? ", removable" : ""}` };
}

for (const [name, verdict, text, entries, more] of [
  ["without a log", "unverified", quoting(TYPE_ERROR)],
  ["for a type error that n4lint is sure of", "matching", quoting(TYPE_ERROR, SURE)],
  ["for the start of one", "matching", quoting("12 is…", SURE)],
  ["for another text than that", "unverified", quoting("13 is…", SURE)],
  ["for one outside of it", "unverified", `${quoting(TYPE_ERROR)} ${SURE}`],
  ["for one that only a log no longer finds", "stale", quoting(TYPE_ERROR, SURE), [], { complete: true }],
  ["for one in a file that the compiler has judged", "unverified", quoting(TYPE_ERROR, SURE), [], { judged: true }],
  ["for too many arguments", "matching", quoting("Incorrect number of arguments: expected 0, got 1.", "f(1);")],
  ...[
    ["g(1);", "2, got 1", "matching"],
    ["h(1);", "2, got 1", "unverified"],
    ["r(1);", "2, got 1", "unverified"],
    ["r(1, 2, 3);", "2, got 3", "unverified"],
    ["g(...[1]);", "2, got 1", "unverified"],
    ["new g(1);", "2, got 1", "unverified"],
    ["new C(1);", "2, got 1", "matching"],
    ["await g(1);", "2, got 1", "unverified"],
    ["void g(1);", "2, got 1", "matching"],
    ["@Promisify g(1);", "2, got 1", "unverified"],
  ].map(([call, counts, verdict]) => [
    `for the arguments of ${call}`,
    verdict,
    `${quoting(`Incorrect number of arguments: expected ${counts}.`, call).replace("function", "async function")}
    function g(a, b) {} function h(a, b = 1) {} function r(a, ...b) {} class C { constructor(a, b) {} }`,
  ]),
  ["for a name that does not resolve", "unverified", quoting("Couldn't…", "new Object().size;")],
  ["with its error", "matching", quoting(TYPE_ERROR), [["12", "error", TYPE_ERROR]]],
  ["with the compiler's warning", "matching", quoting(TYPE_ERROR), [["12", "warning", `IDEBUG-1: ${TYPE_ERROR}`]]],
  ["with that warning in other letters", "matching", quoting(TYPE_ERROR), [["12", "warning", "IDEBUG-1: 1? is"]]],
  ["with another bug's warning", "unverified", quoting(TYPE_ERROR), [["12", "warning", "IDEBUG-2: 1? is"]]],
  ["with a warning outside of it", "unverified", `${quoting(TYPE_ERROR)} x;`, [["x;", "warning", "IDEBUG-1: 1? is"]]],
  ["with all errors, and not its own", "stale, removable", quoting(TYPE_ERROR), [], { complete: true }],
  ["with such a list in doubt", "stale", quoting(TYPE_ERROR), [], { complete: true, doubt: "old" }],
  ["with some errors", "unverified", quoting(TYPE_ERROR), []],
  [
    "with the compiler's verdict",
    "stale, removable",
    quoting(TYPE_ERROR),
    [["IDEBUG(", "error", STALE]],
    { judged: true },
  ],
  [
    "with a verdict on another bug",
    "unverified",
    quoting(TYPE_ERROR),
    [["IDEBUG(", "error", STALE.replace("-1", "-2")]],
    { judged: true },
  ],
  [
    "with a verdict that is itself unverified",
    "unverified",
    quoting(TYPE_ERROR),
    [["IDEBUG(", "error", STALE, { unverified: true }]],
    { complete: true },
  ],
  [
    "with a verdict that is downgraded",
    "stale",
    quoting(TYPE_ERROR),
    [["IDEBUG(", "warning", `IDEBUG-2: ${STALE}`]],
    { judged: true },
  ],
  ["in a broken file", "unverified", quoting(TYPE_ERROR, "let = ;"), [], { complete: true }],
  ["for a rule of ours", "stale, removable", quoting("The annotation @Zap is not defined.")],
  [
    "for a rule of ours, with a log in doubt",
    "stale, removable",
    quoting("The annotation @Zap is not defined."),
    [],
    { doubt: "old" },
  ],
  [
    "for a rule of ours that the compiler has not judged stale",
    "unverified",
    quoting("The annotation @Zap is not defined."),
    [],
    { judged: true },
  ],
  ["for a rule on supertypes", "stale, removable", quoting("Cannot extend final class A.")],
  [
    "for that rule, with a supertype that is unknown",
    "unverified",
    `${quoting("Cannot extend final class A.")} class B extends A {}`,
  ],
  [
    "for that rule, with an import that is unknown",
    "unverified",
    `import "x"; import { A } from "a"; ${quoting("Cannot extend final class A.")}`,
  ],
  [
    "for that rule, which has fired elsewhere",
    "unverified",
    `${quoting("Cannot extend final class X.")} @Final class A {} class B extends A {}`,
  ],
  [
    "for a rule that needs a project",
    "unverified",
    quoting("Class declarations in definition projects should be annotated with @EcmaScript."),
  ],
  ["for a start that other errors share", "unverified", quoting("The method B.m cannot override…")],
]) {
  test(`an @IDEBUG ${name} is ${verdict}`, () => assert.is(check(text, entries, more).verdict, verdict));
}

test("a finding that both tools have appears once, and so does a syntax error", () => {
  const codes = (...args) => check(...args).findings.map(({ code }) => code);
  const both = [
    ["Zap", "error", "The annotation @Zap is not defined."],
    ["A", "error", "Other."],
    ["A", "error", "Other."],
  ];
  assert.equal(codes("@Zap class A {}", both), ["ANN_NOT_DEFINED", "COMPILER"]);
  const theirs = [["=", "error", "no viable alternative at input '='"]];
  assert.equal([codes("let = = 1", theirs), codes("a = 1", theirs)], [["SYNTAX"], ["COMPILER"]]);
});

test("the advice on an unverified @IDEBUG depends on whether the compiler has judged the file", () => {
  const helps = [undefined, []].map(
    (entries) => check(quoting(TYPE_ERROR), entries, { judged: true }).findings[0].help,
  );
  assert.equal(
    helps.map((help) => help.includes("--compile")),
    [true, false],
  );
});

test("an abbreviation counts by the fixed text that it covers", () => {
  assert.equal(rulesQuotedBy("Class A extends observable class B and must…"), ["CLF_OBSERVABLE_MISSING"]);
  assert.equal(rulesQuotedBy("Class A extends…"), ["CLF_OBSERVABLE_MISSING"]);
  assert.equal(rulesQuotedBy("Class A ext…"), []);
});

test("the advice names a similar message only within the scope, and says if none could match it", () => {
  const near = "12 is not a subtype of strong.";
  const helpWith = (at, severity, message = near) =>
    check(`before; again; ${quoting(TYPE_ERROR)} after;`, [
      ["before", "error", "Other."],
      ["again", "error", "Other."],
      [at, severity, message],
    ]).findings.find(({ code }) => code === "ANN_UNUSED_IDEBUG").help;
  assert.match(helpWith("12", "error"), `A similar error is in its scope: ${near}`);
  assert.match(helpWith("12", "warning"), "because it is no error");
  for (const help of [helpWith("after", "error"), helpWith("again", "error"), helpWith("12", "error", "Far off.")])
    assert.not.match(help, "similar");
});

test("three dots are replaced only if the text would then match an error", () => {
  const fixes = ["error", "warning"].map(
    (severity) => check(quoting("12 is not..."), [["12", severity, TYPE_ERROR]]).findings[0].fix?.title,
  );
  assert.equal(fixes, ["Replace ... with …", undefined]);
});

test("a broken file keeps the other tool's errors that are not about syntax", () => {
  const entries = [
    ["=", "error", "In other words.", { code: "SYNTAX" }],
    ["x", "error", "Other."],
  ];
  assert.equal(
    check("let = = 1; x", entries).findings.map(({ code }) => code),
    ["SYNTAX", "COMPILER"],
  );
});

test("a whole message quotes the rule whose fixed words it has", () => {
  assert.equal(
    [
      "Cannot extend final class A.",
      "Cannot extend class A.",
      "An abstract class cannot be declared final.",
      "An abstract class cannot be declared final. Or so.",
    ].map(rulesQuotedBy),
    [["CLF_EXTEND_FINAL"], [], ["CLF_ABSTRACT_FINAL"], []],
  );
});

test("a warning that matches is counted once", () => {
  const { idebugs } = check(quoting(TYPE_ERROR), [["12", "warning", `IDEBUG-1: ${TYPE_ERROR}`]]);
  assert.is(idebugs[0].matches, 1);
});

test("a rule on the table is decided although an import is unknown", () =>
  assert.is(
    check(`import { A } from "a"; ${quoting("The annotation @Zap is not defined.")}`).verdict,
    "stale, removable",
  ));

test("three dots are replaced only where they are written as such, and the mended error then has no fix", () => {
  const fixes = ["Zap is...", "Zap is..\\u002e"].map((end) =>
    check(`@IDEBUG(1, "The annotation @${end}") @Zap @final class A {}`).findings.map(({ fix }) => fix?.title),
  );
  assert.equal([fixes[0][0], fixes[1][0]], ["Replace ... with …", undefined]);
  const [, error] = check('@IDEBUG(1, "The annotation...") @final class A {}').findings;
  assert.equal([error.code, error.fix], ["ANN_NOT_DEFINED", undefined]);
});

test("an error that is downgraded already is not called similar", () => {
  const text = '@IDEBUG(1, "IDEBUG-2: The annotation @Zip…") class A { @IDEBUG(2, "The annotation…") @Zap m() {} }';
  assert.not.match(check(text).findings[0].help, "similar");
});

test("only a warning with the prefix counts as downgraded", () =>
  assert.is(check(quoting(TYPE_ERROR), [["12", "error", `IDEBUG-1: ${TYPE_ERROR}`]]).verdict, "unverified"));

test("an error that the compiler has downgraded is matched, even if n4lint thinks that it cannot be", () => {
  const message = "The field x is not visible.";
  const verdicts = [`IDEBUG-1: ${message}`, message].map(
    (logged) => check(quoting(message), [["12", logged === message ? "error" : "warning", logged]]).verdict,
  );
  assert.equal(verdicts, ["matching", "unverified"]);
});

test("a verdict outweighs a warning in other letters", () => {
  const entries = [
    ["12", "warning", "IDEBUG-1: 1? is"],
    ["IDEBUG(", "error", STALE],
  ];
  assert.is(check(quoting(TYPE_ERROR), entries, { judged: true }).verdict, "stale, removable");
});

test("the reason why a stale @IDEBUG stays is its help", () =>
  assert.is(check(quoting(TYPE_ERROR), [], { complete: true, doubt: "old" }).findings[0].help, "old"));

for (const [text, verdict] of [
  ["@IDEBUG(1) class A {}", "stale"],
  ['@IDEBUG(1, "The annotation @Zip is not defined.") @Zap class A {}', "stale"],
  [`${quoting("Cannot extend final class A.")} @This(Lost.Type) function g() {}`, "unverified"],
  [`${quoting("Cannot extend final class A.")} @Final class A {} function <T extends A> g() {}`, "stale, removable"],
]) {
  test(`\`${text}\` is ${verdict}`, () => assert.is(check(text).verdict, verdict));
}

test("a message with several fixed parts is quoted only by a text that has them all, in order", () =>
  assert.equal(
    [
      "Test annotation @Test may only be used in test source folders (defined in package.json).",
      "Class A extends observable class B and must therefore be annotated with @Observable.",
      "Class A extends class B and must therefore be annotated with @Observable.",
      "Type A extends observable class B and must therefore be annotated with @Observable.",
    ].map((text) => rulesQuotedBy(text).length),
    [1, 1, 0, 0],
  ));

test("an error that two logs word differently appears once", () => {
  const messages = (entries) => check("class A {}", entries).findings.map(({ message }) => message);
  const twice = ["src/a.n4js", "a.n4js"].map((path) => [
    "A",
    "error",
    `A duplicate module a is also defined in ${path}.`,
  ]);
  assert.equal(messages(twice), [twice[0][2]]);
});

test.run();
