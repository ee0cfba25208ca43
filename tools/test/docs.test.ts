import { test } from "uvu";
import * as assert from "uvu/assert";
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { CLI, folder, read } from "./support/sandbox.js";

const readmes = readdirSync("packages").map((name) => `packages/${name}/README.md`);
const pages = [
  "README.md",
  ...readmes,
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const blocks = (page, language) =>
  [...read(".", page).matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm"))].map((match) => match[1]);

test("every package has an example", () =>
  assert.equal(
    readmes.filter((page) => blocks(page, "(?:js|console|sh|json)").length === 0),
    [],
  ));

for (const page of pages) {
  // In a `js` block, each `// → ` comment is a line of the output.
  blocks(page, "js").forEach((code, index) => {
    test(`${page}, example ${index + 1}`, () => {
      const output = execFileSync(process.execPath, ["--input-type=module", "--eval", code], { encoding: "utf8" });
      assert.is(output, [...code.matchAll(/\/\/ → (.*)/g)].map((match) => `${match[1]}\n`).join(""));
    });
  });
  // In a `console` block, a `$ npx n4lint` line is followed by all that it prints.
  for (const transcript of blocks(page, "console").flatMap((block) => block.split(/^\$ /m).slice(1))) {
    const [command, ...expected] = transcript.trimEnd().split("\n");
    test(`${page}: ${command}`, () => {
      const { stdout } = spawnSync(
        "sh",
        ["-c", `${command.replace(/(npx )?n4lint/, () => '"$0" "$1"')} 2>&1`, process.execPath, CLI],
        { encoding: "utf8" },
      );
      const lines = (text) =>
        text
          .trimEnd()
          .split("\n")
          .map((line) => line.trimEnd());
      assert.equal(lines(stdout), lines(expected.join("\n")));
    });
  }
}

test("every example compiles under `tsc --strict`", () => {
  const examples = pages.flatMap((page) =>
    blocks(page, "js").map((code, index) => [`${page.replace(/\W/g, "-")}-${index + 1}.mts`, code]),
  );
  const cwd = folder(Object.fromEntries(examples));
  mkdirSync(join(cwd, "node_modules"));
  for (const name of ["@n4lint", "@types", "vscode-jsonrpc"])
    symlinkSync(resolve("node_modules", name), join(cwd, "node_modules", name));
  symlinkSync(resolve("."), join(cwd, "node_modules/n4lint"));
  const flags = "--ignoreConfig --strict --noEmit --skipLibCheck --module nodenext --target es2023 --types node".split(
    " ",
  );
  const args = [resolve("node_modules/typescript/bin/tsc"), ...flags, ...examples.map(([name]) => name)];
  const { stdout, status } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  assert.is(status, 0, stdout);
});

test("links lead to files", () => {
  const broken = pages.flatMap((page) =>
    [...read(".", page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)]
      .map((match) => join(dirname(page), match[1]))
      .filter((path) => !existsSync(path)),
  );
  assert.equal(broken, []);
});

test.run();
