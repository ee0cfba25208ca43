// With SCREENSHOT=docs/playground.png, this also takes the README's picture.
import { spawnSync } from "node:child_process";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { LOG, TILL, tillProject } from "../../packages/cli/test/till.js";
import { consoleLog } from "./support/console-log.js";
import { installRuntime } from "../compiler/install.js";
import { n4jsc } from "../compiler/run.js";
import { diagnosticsOf, manifest, n4lint, project } from "./support/sandbox.js";
import { launchBrowser, serve } from "./support/browser.js";

const { server, address } = await serve(["--import", "tsx", "tools/build/playground.ts"]);
const browser = await launchBrowser();
test.after(async () => {
  server.kill();
  await browser.close();
});

function pageTest(name, body) {
  test(name, async () => {
    const page = await browser.newPage({ viewport: { width: 900, height: 360 } });
    const surprises = [];
    page.on("pageerror", (error) => surprises.push(error.message));
    page.on("request", (request) => request.url().startsWith(address) || surprises.push(request.url()));
    await page.goto(address);
    const shows = (selector, hasText) => page.locator(selector, { hasText }).first().waitFor();
    await body(page, shows, (text) => page.locator(".cm-content").fill(text));
    assert.equal(surprises, []);
  });
}

pageTest("findings are live, and a fix mends one", async (page, shows) => {
  await shows("#summary", "2 problems");
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
  await page.getByRole("button", { name: "Add @Override" }).click();
  await shows("#summary", "1 problem");
  await shows(".cm-content", "@Override");
  await shows("#tree", "ClassDeclaration");
});

pageTest("completion offers what is permitted, with its arguments", async (page, shows, write) => {
  await write("\nclass A {}");
  await page.keyboard.press("Control+Home");
  await page.keyboard.type("@Descr");
  await page.locator(".cm-completionLabel", { hasText: "Description" }).click();
  await shows(".cm-content", '@Description("text")');
});

pageTest("every example has findings but no syntax error", async (page, shows) => {
  for (const [name, code] of [
    ["Dependency injection", "DI_MUST_BE_INJECTED"],
    ["Tests", "ANN_NON_REPEATABLE"],
    ["Enums", "Linking"],
    ["Known compiler bugs (@IDEBUG)", "ANN_UNUSED_IDEBUG"],
  ]) {
    await page.selectOption("#example", name);
    await shows("#findings", code);
    assert.not.match(await page.textContent("#findings"), "SYNTAX");
  }
});

pageTest("the address carries the text and the profile, and a damaged one says so", async (page, shows, write) => {
  await write("@Test class Ünï {} @Description('x') class B {}");
  await shows("#summary", "1 problem");
  await page.selectOption("#profile", "spec");
  await shows("#findings", "@Description is not defined");
  await shows("#profile-note", "specification");
  const other = await browser.newPage();
  await other.goto(page.url());
  assert.equal(
    [await other.textContent(".cm-content"), await other.inputValue("#profile")],
    [await page.textContent(".cm-content"), "spec"],
  );
  await page.goto(page.url().slice(0, -20));
  await shows("#hint", "damaged");
  await write("class Mine {}");
  await shows("#hint", "copy it to share");
});

pageTest("markup in a message stays text", async (page, shows, write) => {
  const markup = "<img src=x onerror=alert(1)><b>bold</b>";
  await write(`class A { @Override "${markup}"() {} }`);
  await shows("#findings", markup);
  await page.locator(".cm-lint-marker").hover();
  await shows(".cm-diagnosticText", markup);
  assert.is(await page.locator("img[src=x], b").count(), 0);
});

pageTest("brackets close, and Tab takes a completion", async (page, shows, write) => {
  await write("");
  await page.keyboard.type("class B {\n@Ov");
  await shows(".cm-completionLabel", "Override");
  await page.keyboard.press("Tab");
  await shows(".cm-content", /^class B \{\s*@Override\s*\}$/);
});

pageTest(
  "the compiler's output turns one error into a warning, and shows the other @IDEBUG to be stale",
  async (page, shows) => {
    await page.selectOption("#example", "Known compiler bugs (@IDEBUG)");
    await shows("#findings .warning", "IDEBUG-166: ");
    await shows("#findings .error", "IDEBUG-91 has been fixed");
    assert.not.match(await page.textContent("#findings"), "n4lint idebug");
    await page.fill("#log", "nonsense");
    await shows("#log-problem", "this is not n4jsc's output");
    await shows("#findings .warning", "Paste its output");
    assert.not.match(await page.textContent("#findings"), "--");
  },
);

pageTest("a code opens to its explanation", async (page, shows) => {
  await page.locator(".rule summary", { hasText: "CLF_OVERRIDE_ANNOTATION" }).click();
  await shows(".rule pre", /^A member that redefines/);
});

pageTest("it follows the system's dark mode, and colours contextual keywords", async (page, shows) => {
  await shows(".tok-keyword", "public");
  const background = () => page.evaluate("getComputedStyle(document.body).backgroundColor");
  assert.is(await background(), "rgb(255, 255, 255)");
  await page.emulateMedia({ colorScheme: "dark" });
  assert.is(await background(), "rgb(13, 17, 23)");
});

pageTest("the page's own script holds no rules, which run in a worker", async (page, shows) => {
  await shows("#summary", "2 problems");
  assert.equal(
    page.workers().map((worker) => worker.url()),
    [`${address}worker.js`],
  );
  assert.not.match(await (await fetch(`${address}main.js`)).text(), "must be annotated with @Override");
});

const IDEBUG_EXAMPLE = "Known compiler bugs (@IDEBUG)";
const messagesOn = (page) => page.locator("#findings .message").allTextContents();
const textOf = async (page) => (await page.locator(".cm-line").allTextContents()).join("\n");
const checkedByCli = (text) =>
  diagnosticsOf(n4lint(".", ["-", "--format", "json"], { input: text })).map(({ message }) => message);

async function pasteLog(page, log) {
  if (!(await page.isVisible("#log"))) await page.click("#output summary");
  await page.fill("#log", log);
}

async function useLog(page, log, file) {
  await pasteLog(page, log);
  if (file) await page.selectOption("#log-files", file);
  await page.click("#use-log");
}

pageTest("a real log gives the CLI's findings, but only after the button", async (page, shows, write) => {
  await pasteLog(page, LOG);
  await write(TILL);
  await shows("#log-problem", "you have not said");
  await page.selectOption("#log-files", "src/Till.n4js");
  await page.click("#use-log");
  await shows("#log-file", "Used for src/Till.n4js");
  await shows("#summary", "6 problems");
  const fromCli = diagnosticsOf(n4lint(tillProject(), ["--format", "json", "--diagnostics", "-"], { input: LOG }));
  assert.equal(
    await messagesOn(page),
    fromCli.map(({ message }) => message),
  );
});

pageTest("of a fresh log of several files, the user chooses one, and a link keeps that", async (page, shows, write) => {
  const sources = {
    "src/a.n4js": "export class A {\n  add(n: int) {}\n  m(count: int) { this.add(count, count); }\n}",
    "src/b.n4js": "export function f(count: int): string {\n  return count;\n}",
  };
  const cwd = project({
    ...sources,
    "package.json": manifest({}, { type: "module", dependencies: { "n4js-runtime": "*" } }),
  });
  installRuntime(cwd);
  const [command, ...args] = n4jsc(["compile", "--noPersist", "."]);
  const log = spawnSync(command, args, { cwd, encoding: "utf8" }).stdout;
  for (const [file, message] of [
    ["src/a.n4js", "Incorrect number of arguments: expected 1, got 2."],
    ["src/b.n4js", "int is not a subtype of string."],
  ]) {
    await write(sources[file]);
    await useLog(page, log, file);
    await shows("#log-file", `Used for ${file}`);
    assert.equal(await messagesOn(page), [message]);
  }
  await page.waitForURL(/file=src%2Fb/);
  const other = await browser.newPage();
  await other.goto(page.url());
  await other.locator("#findings", { hasText: "int is not a subtype" }).waitFor();
  assert.is(await other.inputValue("#log-files"), "src/b.n4js");
});

pageTest("output without errors is used like any other", async (page, shows) => {
  await useLog(page, consoleLog({}));
  await shows("#log-file", "Used for this text");
});

pageTest("the output counts only while it and the text are as they were", async (page, shows) => {
  await page.selectOption("#example", IDEBUG_EXAMPLE);
  await shows("#findings .warning", "IDEBUG-166: ");
  const before = await messagesOn(page);
  for (const [pane, reason] of [
    ["#log", "you have not said"],
    [".cm-content", "the code has changed"],
  ]) {
    await page.click(pane);
    await page.keyboard.press("Control+End");
    await page.keyboard.type(" ");
    await shows("#log-problem", reason);
    await shows("#findings", "Not verified");
    await page.keyboard.press("Backspace");
    await shows("#findings .warning", "IDEBUG-166: ");
    assert.equal(await messagesOn(page), before);
  }
});

pageTest("neither a reload nor pasting it again binds old output to a new text", async (page, shows, write) => {
  const log = consoleLog({ "a.n4js": ["ERR 1:17 12 is not a subtype of string."] });
  await write("let s: string = 12;");
  await useLog(page, log);
  await shows("#summary", "1 problem");
  await write("let s: string = 34;");
  await pasteLog(page, "");
  await pasteLog(page, log);
  await page.reload();
  await shows("#log-problem", "the code has changed");
  await shows("#summary", "No problems");
});

pageTest("what is typed just before a reload is kept", async (page, shows, write) => {
  await shows("#summary", "2 problems");
  await write("class Late {}");
  await page.evaluate("location.reload()");
  await page.waitForEvent("load");
  await shows(".cm-content", "class Late {}");
});

pageTest("the first example differs between the profiles", async (page, shows) => {
  await shows("#summary", "2 problems");
  await page.selectOption("#profile", "spec");
  await shows("#findings", "@Description is not defined");
});

pageTest("a quick Tab waits for the offers, and `}` goes under its opening line", async (page, shows, write) => {
  await write("class B {\n  ");
  await page.keyboard.type("@Ov");
  await page.keyboard.press("Tab");
  await shows(".cm-content", "@Override");
  await page.keyboard.type(" m;\n}");
  assert.is(await textOf(page), "class B {\n  @Override m;\n}");
});

pageTest(
  "a worker that hangs is reported and replaced, and the text is saved meanwhile",
  async (page, shows, write) => {
    await page.route(/worker\.js/, (route) => route.fulfill({ contentType: "text/javascript", body: "" }));
    await page.reload();
    await page.waitForURL(/source=/);
    const before = page.url();
    await write("class Mine {}");
    await page.waitForURL((url) => url.href !== before);
    await shows("#summary", "gave no answer");
    await page.unroute(/worker\.js/);
    await write("@Zap class Mine {}");
    await shows("#summary", "1 problem");
  },
);

pageTest(
  "a fix gives the focus to the editor, and an explanation stays under its finding",
  async (page, shows, write) => {
    await write("@Zip class A {} @Zap class B {} @final class C {}");
    await shows("#summary", "3 problems");
    await page.locator(".rule summary").nth(1).click();
    await shows(".rule[open] pre", /\w/);
    await page.getByRole("button", { name: "Rename to @Final" }).click();
    await shows("#summary", "2 problems");
    assert.equal(await page.locator(".rule").evaluateAll((all) => all.map(({ open }) => open)), [false, true]);
    assert.is(await page.locator(".cm-focused").count(), 1);
  },
);

pageTest("Back restores the text and the output that an example replaced", async (page, shows, write) => {
  await write("class Mine {}");
  await pasteLog(page, "my output");
  await page.selectOption("#example", "Enums");
  await shows("#findings", "Linking");
  await page.goBack();
  await shows(".cm-content", "class Mine {}");
  assert.is(await page.inputValue("#log"), "my output");
});

pageTest("after a reload there is nothing to undo", async (page, shows, write) => {
  await write("@Zap class Mine {}");
  await shows("#findings", "@Zap");
  await page.reload();
  await page.click(".cm-content");
  await page.keyboard.press("Control+z");
  assert.is(await textOf(page), "@Zap class Mine {}");
});

pageTest("a fix fits a pasted text with a byte-order mark", async (page, shows, write) => {
  await write("");
  await page.keyboard.insertText("\ufeff@final class A {}");
  await page.getByRole("button", { name: "Rename to @Final" }).click();
  await shows("#summary", "No problems");
  assert.is(await textOf(page), "@Final class A {}");
});

pageTest("deep nesting gets the CLI's answer, up to the limit and past it", async (page, shows, write) => {
  for (const depth of [450, 498, 499, 500]) {
    const text = `@Zap${depth} class A {} let a = ${"[".repeat(depth)}${"]".repeat(depth)};`;
    const expected = checkedByCli(text);
    await write(text);
    await shows("#findings .message", expected[0]);
    assert.equal(await messagesOn(page), expected);
  }
});

pageTest("a check that fails says so, and the address still saves", async (page, shows, write) => {
  await page.route(/worker\.js|checker-/, (route) => route.abort());
  await page.reload();
  await shows("#summary", "The check failed");
  const before = page.url();
  await write("class Mine {}");
  await page.waitForURL((url) => url.href !== before);
  assert.equal(await messagesOn(page), []);
});

pageTest("a supertype that does not resolve is named", async (page, shows, write) => {
  await write('import { A } from "a";\nclass B extends A {}');
  await shows("#summary", "No problems in what could be checked");
  await shows("#findings", "B is not fully checked: a supertype does not resolve (A)");
});

pageTest("a link with damaged output says so, until a good link is opened", async (page, shows) => {
  await page.selectOption("#example", IDEBUG_EXAMPLE);
  const good = page.url();
  await page.goto(good.replace(/.{9}&source=/, "&source="));
  await shows("#hint", "output in that link is damaged");
  await page.goto(good);
  await shows("#hint", "copy it to share");
});

pageTest("on a phone the open output leaves the editor half of the screen", async (page) => {
  await page.setViewportSize({ width: 375, height: 600 });
  await page.selectOption("#example", IDEBUG_EXAMPLE);
  assert.is((await page.locator("#editor").boundingBox()).height, 300);
  assert.ok((await page.locator(".place").first().boundingBox()).height >= 32);
});

pageTest("Enter indents after a brace, and breaks the line after a fully typed name", async (page, shows, write) => {
  await write("");
  await page.keyboard.type("class B {\n@Final");
  await shows(".cm-completionLabel", "Final");
  await page.keyboard.type("\nf;");
  assert.is(await textOf(page), "class B {\n  @Final\n  f;\n}");
});

pageTest("Tab in a snippet's last field leads behind the annotation", async (page, shows, write) => {
  await write("\nclass A {}");
  await page.keyboard.press("Control+Home");
  await page.keyboard.type("@Descr");
  await page.locator(".cm-completionLabel", { hasText: "Description" }).click();
  await page.keyboard.type("5");
  await page.keyboard.press("Tab");
  await page.keyboard.type(" ");
  assert.is(await textOf(page), '@Description("5") \nclass A {}');
});

pageTest("an open explanation and the open parts of the tree outlast an edit", async (page, shows) => {
  await page.locator(".rule summary", { hasText: "CLF_OVERRIDE_ANNOTATION" }).click();
  await shows(".rule pre", "never happens by accident");
  await page.locator("#tree summary", { hasText: "ClassDeclaration" }).first().click();
  await shows("#tree summary", "members");
  await page.click(".cm-content");
  await page.keyboard.press("Control+Home");
  await page.keyboard.press("Enter");
  await shows("#tree summary", "ClassDeclaration 44–");
  await shows("#tree summary", "members");
  await shows(".rule pre", "never happens by accident");
});

pageTest("a finding's cause is a link", async (page) => {
  await page.getByRole("button", { name: "@Final on field Item.id" }).click();
  assert.is(await page.evaluate("getSelection().toString()"), "Final");
});

pageTest("help names no command and no flag", async (page, shows, write) => {
  await page.selectOption("#profile", "spec");
  await write("@Test @Zap class A {}");
  await shows("#findings", "choose it under Profile.");
  await shows("#findings .help", /^Annotations cannot be declared by users\.$/);
});

test.run();
