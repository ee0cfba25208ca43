import { test } from "uvu";
import * as assert from "uvu/assert";
import { findings, folder, manifest, n4lint } from "../../../tools/test/support/sandbox.js";

const SOURCE = '@IDEBUG(1, "a type error") @Singleton @Spec class A {}';
const withSettings = (n4lint) =>
  folder({ "package.json": manifest({}, { n4lint }), "src/a.n4js": SOURCE, "src/gen/b.n4js": "@Zap class B {}" });
const codes = (cwd, ...args) => findings(cwd, args).map((line) => line.replace(/^\S+ /, ""));
const [UNUSED, PLACE, UNDEFINED] = ["ANN_UNUSED_IDEBUG", "ANN_DISALLOWED_AT_LOCATION", "ANN_NOT_DEFINED"];

test("package.json sets profile, ignored files, severities and unverified @IDEBUGs; flags win", () => {
  const cwd = withSettings({
    profile: "spec",
    ignore: ["src/gen/"],
    severity: { [PLACE]: "warning" },
    unverifiedIdebug: "off",
  });
  assert.equal(codes(cwd), [`error ${UNDEFINED}`, `warning ${PLACE}`]);
  assert.equal(codes(cwd, "--profile", "compiler", "--unverified-idebug", "warning"), [
    `warning ${UNUSED}`,
    `warning ${PLACE}`,
  ]);
  assert.equal([codes(cwd, "src/gen"), codes(cwd, "src/gen/b.n4js")], [[`error ${UNDEFINED}`], [`error ${UNDEFINED}`]]);
});

test("--select and --ignore choose codes, and --select wins over off", () => {
  const cwd = withSettings({ severity: { [PLACE]: "off" } });
  assert.equal(codes(cwd), [`warning ${UNUSED}`, `error ${UNDEFINED}`]);
  assert.equal(codes(cwd, "--select", `${PLACE},${UNUSED}`), [`warning ${UNUSED}`, `error ${PLACE}`]);
  assert.equal(codes(cwd, "--select", "ANN_*", "--ignore", UNUSED, "--ignore", PLACE), [`error ${UNDEFINED}`]);
});

test("a monorepo's root sets them for its projects", () => {
  const cwd = folder({
    "package.json": '{"n4lint":{"unverifiedIdebug":"off"}}',
    "a/package.json": manifest(),
    "a/src/a.n4js": SOURCE,
  });
  assert.equal(codes(cwd), [`error ${PLACE}`]);
});

for (const [settings, message] of [
  [{ profil: "spec" }, 'n4lint: unknown key "profil"; did you mean "profile"?'],
  [{ annotations: ["Pooled"] }, "use one of profile, ignore, severity, unverifiedIdebug"],
  [{ severity: { CLF_EXTENDS_FINAL: "off" } }, 'did you mean "CLF_EXTEND_FINAL"?'],
  [{ severity: { CLF_EXTEND_FINAL: "warn" } }, 'unknown level "warn"; did you mean "warning"?'],
  [{ ignore: "gen" }, "n4lint.ignore: must be a list"],
  [[], "n4lint: must be an object"],
]) {
  test(`wrong settings: ${message}`, () => {
    const { status, stderr } = n4lint(withSettings(settings), []);
    assert.is(status, 2);
    assert.match(stderr, "package.json: n4lint");
    assert.match(stderr, message);
  });
}

test.run();
