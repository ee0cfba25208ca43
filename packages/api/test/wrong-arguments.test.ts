import { test } from "uvu";
import * as assert from "uvu/assert";
import * as api from "../src/index.js";
import { folder, read } from "../../../tools/test/support/sandbox.js";

const TEXT = "@Final @Final class A {}";
const cwd = folder({ "a.n4js": TEXT });
const session = new api.Session();

for (const [call, message] of [
  [() => api.fixFiles(".", { cwd, dryRun: true }), 'unknown key in the options "dryRun"'],
  [() => api.fixFiles(".", { cwd, write: "no" }), "options.write must be true or false, not string"],
  [() => api.fixFiles(".", { cwd, fileName: "b.n4js" }), '"fileName"'],
  [() => api.pruneIdebugs(".", { cwd, bug: 1 }), '"bug"'],
  [() => api.addIdebugs(".", { cwd }), "options.bug must be a number, not undefined"],
  [() => api.addIdebugs(".", { cwd, bug: 1, match: /x/ }), "options.match must be a string, not object"],
  [() => api.checkFiles(".", { select: null }), "options.select must be a list, not null"],
  [() => api.checkFiles(".", { profile: null }), "options.profile must be a string"],
  [() => api.checkFiles(".", { diagnostics: [null] }), "each of options.diagnostics must be an object"],
  [() => api.checkFiles(".", { diagnostics: [{ name: "a" }] }), "content must be a string"],
  [() => api.checkFiles(".", { texts: { a: 1 } }), "each of options.texts must be a string"],
  [() => api.checkFiles(".", { host: {} }), "options.host.cwd must be a function"],
  [() => api.checkText("", { compile: true }), '"compile"'],
  [() => api.findAnnotated([1], "."), "each of annotations must be a string"],
  [() => api.elementsOf(null), "text must be a string"],
  [() => api.readElements("", { kind: "js" }), 'unknown kind "js"'],
  [() => api.annotationsOf(undefined), "the element must be an object"],
  [() => api.annotationsOn(1), "elementType must be a string"],
  [() => api.listAnnotations("specs"), 'did you mean "spec"'],
  [() => api.explain(1), "topic must be a string"],
  [() => api.documentRule("ANN_NOT_DEFINED"), "the rule must be an object"],
  [() => api.documentAnnotation({}), "the annotation.summary must be"],
  [() => new api.Session({ cwd }), '"cwd"'],
  [() => new api.IncrementalCheck(".").check("a"), "changed must be a list"],
  [() => session.check(), "path must be a string"],
  [() => session.setText("a.n4js", 1), "text must be a string"],
  [() => session.filesAround("."), "paths must be a list"],
  [() => session.quickFixes(), "diagnostic must be an object"],
  ...["complete", "annotationAt", "definitionsAt"].map((name) => [
    () => session[name]("a.n4js", -1),
    "offset must be a whole number",
  ]),
])
  test(`${call} is refused`, async () => {
    const error = await (async () => call())().catch((thrown) => thrown);
    assert.instance(error, api.UsageError);
    assert.match(error.message, message);
    assert.is(read(cwd, "a.n4js"), TEXT);
  });

test("of several repeatable annotations, setAnnotation replaces only one that is named", async () => {
  const project = await api.openProject(folder({ "a.n4js": "@Bind(I, A) @Bind(J, A) class Setup {}" }));
  const [setup] = project.elements({ name: "Setup" });
  const outcome = async (...edits) => {
    const { changes, problems } = await project.write(edits, { write: false });
    return changes[0]?.after ?? problems[0].message;
  };
  assert.match(await outcome(setup.setAnnotation("@Bind(I, B)")), "which has several");
  assert.match(await outcome(setup.setAnnotation("@Bind(I, B)", "@Bind(K, A)")), "lacks the one to replace");
  assert.is(await outcome(setup.setAnnotation("@Bind(J, B)", "@Bind(J,A)")), "@Bind(I, A) @Bind(J, B) class Setup {}");
  assert.is(
    await outcome(setup.setAnnotation("@Bind(I, B)", "@Bind(I, A)"), setup.setAnnotation("@Bind(J, C)", "@Bind(J, A)")),
    "@Bind(I, B) @Bind(J, C) class Setup {}",
  );
  assert.throws(() => setup.setAnnotation("@Bind(I, B)", "@Final"), /can replace only another @Bind/);
});

test.run();
