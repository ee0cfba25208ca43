import { test } from "uvu";
import * as assert from "uvu/assert";
import { isWorkspace, writeProject, writeWorkspace } from "../../../tools/compiler/recorded/cases.js";
import { ruleExamples } from "../../../tools/compiler/recorded/examples.js";
import { folder } from "../../../tools/test/support/sandbox.js";
import { checkFiles, checkText, listAnnotations, listRules } from "@n4lint/api";

for (const example of ruleExamples()) {
  test(`the example ${example.id}`, async () => {
    const cwd = folder();
    if (isWorkspace(example)) writeWorkspace(cwd, example);
    else writeProject(cwd, "example", example);
    const found = (await checkFiles([], { cwd })).diagnostics.map(({ code, message }) => `${code} ${message}`);
    const [code, side] = example.id.split("/");
    const wanted = `${code} ${listRules().find((rule) => rule.code === code).exampleMessage}`;
    if (side === "wrong") assert.ok(found.includes(wanted), `wanted ${wanted}, but found ${found.join("\n")}`);
    else assert.equal(found, []);
  });
}

for (const { name, example, targets, fileKinds, deprecated } of new Set([
  ...listAnnotations(),
  ...listAnnotations("spec"),
])) {
  test(`the table's example of @${name}`, () => {
    const fileName = `${folder()}/a.${example.includes("external") ? "n4jsd" : "n4js"}`;
    const { diagnostics } = checkText(example, {
      fileName,
      profile: targets.compiler ? "compiler" : "spec",
    });
    const expected = deprecated
      ? ["ANN__N4JS_NO_EFFECT"]
      : fileKinds.includes("d.ts")
        ? ["ANN_ONL_ALLOWED_IN_VARIANTS"]
        : name === "IDEBUG"
          ? ["TypeErrorIssueCode"]
          : [];
    assert.match(example, `@${name}`);
    assert.equal(
      diagnostics.map(({ code }) => code),
      expected,
    );
  });
}

test.run();
