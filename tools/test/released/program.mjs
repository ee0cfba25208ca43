// Written against the first release. Its output under that release is program.txt; neither may change.
import console from "node:console";
import {
  annotationsOf,
  checkFiles,
  checkText,
  elementsOf,
  explain,
  findAnnotated,
  fixFiles,
  fixText,
  listIdebugs,
  Session,
  UsageError,
} from "n4lint";
import { applyEdits, formatReport } from "n4lint/diagnostics";
import { tokenize } from "n4lint/lexer";
import { Hierarchy, summarize } from "n4lint/model";
import { parse } from "n4lint/parser";
import { checkModule } from "n4lint/rules";
import { findAnnotation } from "n4lint/spec";

const show = (value) => console.log(JSON.stringify(value));
const cwd = "tools/test/released/shop";
const text = "@Final @Final class A {}";

const result = await checkFiles(["."], { cwd });
show([result.files, result.problems, result.incomplete, result.notValidated, result.diagnostics]);
show(formatReport(result, "concise"));
show((await fixFiles(["."], { cwd, write: false })).changes.map(({ file, after, count }) => [file, after, count]));
show(await findAnnotated("Final", ["."], { cwd }));
show((await listIdebugs(["."], { cwd })).bugs);
show([fixText(text).text, applyEdits(text, checkText(text).diagnostics[0].fix.edits)]);
show(annotationsOf(elementsOf("@Timeout(5) class A {}")[1]).Timeout.values);
show([
  tokenize("@Final"),
  parse("@Final class A {}"),
  findAnnotation("Timeout", "compiler").arguments,
  explain("Final").split("\n")[0],
]);

const module = summarize(text);
show(checkModule(module, new Hierarchy(module.place.project)).findings.map(({ code }) => code));
const session = new Session();
session.setText("/a.n4js", '@IDEBUG(1, "x is not a subtype of y.") class A {}');
show(session.check("/a.n4js").map(({ code, severity }) => [code, severity]));
show(await checkFiles(["."], { profile: "none" }).catch((error) => error instanceof UsageError));
