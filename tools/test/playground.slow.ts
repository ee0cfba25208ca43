// With SCREENSHOT=docs/playground.png, this also takes the README's picture.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { launchBrowser, serve } from "../testing/browser.js";

const { server, address } = await serve(["--import", "tsx", "tools/playground/main.ts"]);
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
  const other = await browser.newPage();
  await other.goto(page.url());
  assert.equal(
    [await other.textContent(".cm-content"), await other.inputValue("#profile")],
    [await page.textContent(".cm-content"), "spec"],
  );
  await page.goto(page.url().slice(0, -20));
  await shows("#hint", "damaged");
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
  // CodeMirror ignores keys for a moment after the list has opened.
  await page.waitForTimeout(200);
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
  await shows(".rule pre", "never happens by accident");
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

test.run();
