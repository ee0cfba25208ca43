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
    const page = await browser.newPage({ viewport: { width: 900, height: 330 } });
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
    ["The chapter's Example 98", "ANN_UNUSED_IDEBUG"],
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

test.run();
