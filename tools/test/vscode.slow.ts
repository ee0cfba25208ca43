// Installs the packed extension into real VS Code. With SCREENSHOT=FILE, this also takes a picture.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { writeFiles } from "../compiler/recorded/cases.js";
import { launchBrowser, serve } from "./support/browser.js";
import { codeServer } from "./support/code-server.js";
import { folder, read } from "./support/sandbox.js";

const SETTINGS = {
  "editor.codeActionsOnSave": { "source.fixAll.n4lint": "explicit" },
  "files.autoSave": "off",
  "workbench.startupEditor": "none",
  "telemetry.telemetryLevel": "off",
  "extensions.autoCheckUpdates": false,
};
/** What the compiler's extension contributes that could clash with ours. */
const NEIGHBOUR = {
  name: "n4js",
  publisher: "test",
  version: "1.0.0",
  engines: { vscode: "*" },
  contributes: { languages: [{ id: "n4js", extensions: [".n4js", ".n4jsx", ".n4jsd"] }] },
};

const vsix = join(folder(), "n4lint.vsix");
execFileSync("npm", ["run", "--silent", "pack:extension", "--", vsix]);

for (const beside of [false, true]) {
  test(`the extension works ${beside ? "beside another for the language n4js" : "alone"}`, async () => {
    const home = folder({ "data/User/settings.json": JSON.stringify(SETTINGS), "config.yaml": "auth: none" });
    if (beside) writeFiles(home, { "extensions/test.n4js-1.0.0/package.json": JSON.stringify(NEIGHBOUR) });
    const shop = folder();
    cpSync("examples/shop", shop, { recursive: true });
    writeFiles(shop, {
      "src/Setup.n4js": "@Binder export class Setup {}",
      "src/Nest.n4js":
        "@GenerateInjector @UseBinder()\nclass App {}\nclass Hen { warm(days: int): void {} }\nclass Nest extends Hen {\n@Override \n}",
      "src/timer.d.ts": "export class Timer { stop(): void; }",
      "src/Egg.n4js": 'import { Timer } from "timer";\nclass Egg extends Timer { public stop(): void {} }\n',
    });
    const env = { ...process.env, EXTENSIONS_GALLERY: "{}", XDG_DATA_HOME: home, XDG_CONFIG_HOME: home };
    const command = [
      codeServer(),
      "--config",
      `${home}/config.yaml`,
      "--user-data-dir",
      `${home}/data`,
      "--extensions-dir",
      `${home}/extensions`,
      "--disable-telemetry",
      "--disable-update-check",
    ];
    execFileSync(process.execPath, [...command, "--install-extension", vsix], { env });
    const { server, address } = await serve(
      [...command, "--bind-addr", "127.0.0.1:0", "--disable-workspace-trust"],
      env,
    );
    const browser = await launchBrowser();
    const page = await browser.newPage({ viewport: { width: 1100, height: 640 } });
    const find = (selector, hasText) => page.locator(selector, { hasText }).first();
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    try {
      page.setDefaultTimeout(30_000);
      await page.goto(`${address}?folder=${shop}`);
      await find(".monaco-list-row", /^src$/).click();
      await find(".monaco-list-row", "Egg.n4js").click();
      await find(".squiggly-error").waitFor();

      // Fix-all on save, for a supertype that only the late-loaded .d.ts reader finds.
      await find(".view-line", "class").click();
      await press("Control+s");
      await find(".view-line", "@Override").waitFor();
      for (let tries = 0; !read(shop, "src/Egg.n4js").includes("@Override") && tries < 300; tries++) await delay(100);
      assert.match(read(shop, "src/Egg.n4js"), "@Override public stop");

      await find(".view-line", "@Override").click({ position: { x: 1, y: 5 } });
      await press("Control+Home", "End", "Enter");
      await page.keyboard.type("@IDEB", { delay: 100 });
      await find(".suggest-widget .monaco-list-row.focused", "IDEBUG").waitFor();
      await press("Enter");
      await find(".view-line", /@IDEBUG\(\w+,."\w+"\)/).waitFor();
      await press("Escape", "Home", "ArrowRight", "ArrowRight", "Control+k", "Control+i");
      await find(".monaco-hover", "Profile compiler").waitFor();

      await press("Escape", "End", "Enter");
      await page.keyboard.insertText("@final ");
      await press("Escape", "Control+Shift+m");
      await find(".markers-panel", "The annotation @final is not defined.").waitFor();
      await find(".view-line", "@final").click();
      await press("Home", "ArrowRight", "ArrowRight");
      await find(".lightBulbWidget, .codicon-gutter-lightbulb").waitFor();
      await press("Control+.");
      await find(".action-widget", "Rename to @Final").waitFor();
      await press("Escape");
      await find(".markers-panel a", "ANN_NOT_DEFINED").click();
      await find(".view-line", /#.ANN_NOT_DEFINED/).waitFor();

      // A new @Final breaks a file that is not open.
      await find(".explorer-folders-view .monaco-list-row", /^shop$/).click();
      await find(".explorer-folders-view .monaco-list-row", "Item.n4js").click();
      await find(".view-line", /class.Item/).click();
      await press("Home");
      await page.keyboard.insertText("@Final ");
      await page.getByPlaceholder(/^Filter/).fill("final class");
      const broken = find(".markers-panel .monaco-list-row", "Cannot extend final class Item.");
      await broken.waitFor();
      if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });

      // The quick fix in the broken file takes it away again.
      await broken.dblclick();
      await find(".view-line", /extends.Item/).waitFor();
      await find(".lightBulbWidget, .codicon-gutter-lightbulb").waitFor();
      await press("Control+.");
      await find(".action-widget", "Remove @Final from class Item").waitFor();
      await press("Enter");
      await broken.waitFor({ state: "detached" });

      await find(".explorer-folders-view .monaco-list-row", "Nest.n4js").click();
      await find(".view-line", /@UseBinder\(\)/).click();
      await press("Control+Home", "End", "ArrowLeft", "Control+Space");
      await find(".suggest-widget .monaco-list-row.focused", "Setup").waitFor();
      await press("Enter");
      await find(".view-line", /import.\{.Setup.\}.from."Setup"/).waitFor();
      await press("Control+End", "ArrowUp", "End", "Control+Space");
      await find(".suggest-widget .monaco-list-row.focused", /warm\(days:.int\)/).waitFor();
      await press("Enter");
      await find(".view-line", /@Override.warm\(days:.int\):.void.\{\}/).waitFor();
    } catch (error) {
      if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
      throw error;
    } finally {
      await browser.close();
      server.kill();
    }
  });
}

test.run();
