import { test } from "uvu";
import * as assert from "uvu/assert";
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { publint } from "publint";
import { writeFiles } from "../compiler/recorded/cases.js";
import { copyOfCheckout, installedCopyOfCheckout } from "./support/checkout.js";
import { NPM_ENV } from "./support/environment.js";
import { folder, read } from "./support/sandbox.js";

// Only the first build compiles, and the others replay it.
const nx = folder();
const env = { ...NPM_ENV, NX_CACHE_DIRECTORY: join(nx, "cache"), NX_WORKSPACE_DATA_DIRECTORY: join(nx, "data") };
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
const consumer = () => folder({ "package.json": '{ "type": "module", "private": true }' });
const install = (cwd, ...what) => run(cwd, "npm", "install", "--no-audit", "--no-fund", ...what);

const checkout = installedCopyOfCheckout();
// Packing must print nothing but the name, which pre-commit relies on.
const tarball = join(checkout, run(checkout, "npm", "pack").trim());

/** Compiles with the strictest settings, checking the installed declarations too, and runs the result. */
function runTyped(cwd, source) {
  writeFiles(cwd, { "use.ts": source });
  const tsc = spawnSync(
    process.execPath,
    [resolve("node_modules/typescript/bin/tsc"), "--strict", "--module", "nodenext", "--target", "es2023", "use.ts"],
    { cwd, encoding: "utf8" },
  );
  assert.is(tsc.stdout, "");
  return run(cwd, process.execPath, "use.js").trim();
}

/** Finds and fixes the example's mistake, which also loads every lazy dependency. */
function runsTheMainJob(command) {
  const cwd = folder();
  cpSync("examples/shop", cwd, { recursive: true });
  writeFiles(cwd, { ".gitignore": "gen", "src/legacy.n4js": Buffer.from([0x2f, 0x2f, 0x85]) });
  const call = (args, input) => spawnSync(command, args, { cwd, env, input, encoding: "utf8" });
  assert.match(call(["check"]).stdout, "CLF_OVERRIDE_ANNOTATION");
  assert.match(call(["--diff"]).stdout, "+\t@Override");
  assert.equal([call(["--fix"]).status, call([]).status], [0, 0]);
  const request = JSON.stringify({
    jsonrpc: "2.0",
    id: 1,
    method: "initialize",
    params: { processId: null, capabilities: {} },
  });
  const answer = spawnSync(
    "sh",
    ["-c", '(printf "$1"; sleep 3) | "$0" lsp', command, `Content-Length: ${request.length}\\r\\n\\r\\n${request}`],
    { env, encoding: "utf8" },
  );
  assert.match(answer.stdout, "hoverProvider");
}

test("the root tarball runs the CLI, and its API and subpaths import with types", async () => {
  const cwd = consumer();
  install(cwd, tarball);
  assert.match(read(cwd, "node_modules/n4lint/dist/THIRD-PARTY-NOTICES.txt"), /^moo [\d.]+\n\nBSD/m);
  assert.is(read(checkout, "package.json"), read(".", "package.json"));
  runsTheMainJob(join(cwd, "node_modules/.bin/n4lint"));
  const subpaths = [
    "lexer",
    "parser",
    "spec",
    "spec/schema",
    "diagnostics",
    "model",
    "inference",
    "rules",
    "workspace",
    "dts",
    "engine",
    "api",
    "lsp",
  ];
  const source = `${subpaths.map((name, index) => `import * as m${index} from "n4lint/${name}"; void m${index};`).join("\n")}
    import { annotationsOf, checkText, elementsOf } from "n4lint";
    const map = annotationsOf(elementsOf("@Timeout(5) class A {}")[1]!);
    const milliseconds: number | undefined = map.Timeout?.values.milliseconds;
    // @ts-expect-error a misspelt annotation does not compile
    void map.Timeuot;
    console.log(milliseconds, checkText("@Zap class A {}").diagnostics[0]!.code);`;
  assert.is(runTyped(cwd, source), "5 ANN_NOT_DEFINED");
  assert.equal(
    (await publint({ pkgDir: join(cwd, "node_modules/n4lint"), pack: false, level: "warning" })).messages,
    [],
  );
});

test("a git URL installs, into a project and globally", () => {
  const repository = copyOfCheckout();
  run(repository, "git", "init", "--quiet");
  run(repository, "git", "add", ".");
  run(
    repository,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.invalid",
    "commit",
    "--quiet",
    "--message",
    "Snapshot",
  );

  const [cwd, prefix] = [consumer(), folder()];
  install(cwd, `git+file://${repository}`);
  runsTheMainJob(join(cwd, "node_modules/.bin/n4lint"));
  install(prefix, "--global", "--install-links", "--prefix", prefix, `git+file://${repository}`);
  runsTheMainJob(join(prefix, "bin/n4lint"));
});

for (const [name, installed, source, output] of [
  [
    "lexer",
    ["@n4lint", "moo"],
    'import { tokenize, type Token } from "@n4lint/lexer"; const tokens: Token[] = tokenize("@A"); console.log(tokens.length);',
    "2",
  ],
  [
    "parser",
    ["@n4lint", "moo"],
    'import { parse, type Script } from "@n4lint/parser"; const tree: Script = parse("class A {}").tree; console.log(tree.body[0]!.type);',
    "ClassDeclaration",
  ],
  [
    "spec",
    ["@n4lint", "zod"],
    'import { ANNOTATIONS } from "@n4lint/spec"; import { annotationTableSchema } from "@n4lint/spec/schema"; const repeatable: true = ANNOTATIONS.IDEBUG.repeatable; console.log(repeatable, annotationTableSchema.safeParse({}).success);',
    "true false",
  ],
  [
    "diagnostics",
    ["@n4lint"],
    'import { LineIndex, type Position } from "@n4lint/diagnostics"; const at: Position = new LineIndex("a\\nb").positionAt(2); console.log(at.line);',
    "2",
  ],
]) {
  test(`@n4lint/${name} works with only what it depends on`, () => {
    const cwd = consumer();
    const tarballs = run(checkout, "npm", "run", "--silent", "pack:package", "--", name, cwd).trim().split("\n");
    install(cwd, ...tarballs.map((tarball) => `./${tarball}`));
    assert.equal(
      readdirSync(join(cwd, "node_modules")).filter((entry) => !entry.startsWith(".")),
      installed,
    );
    assert.is(runTyped(cwd, source), output);
  });
}

test("the packed manual has no dead link, and the package no code cache", () => {
  const cwd = folder();
  run(cwd, "tar", "xzf", tarball);
  const files = readdirSync(cwd, { recursive: true }).map((file) => join(cwd, file));
  const linksIn = (page) =>
    [...readFileSync(page, "utf8").matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map((match) =>
      join(dirname(page), match[1]),
    );
  const links = files.filter((file) => file.endsWith(".md")).flatMap(linksIn);
  assert.ok(links.length > 20);
  assert.equal([links.filter((path) => !existsSync(path)), files.filter((file) => file.endsWith(".cache"))], [[], []]);
});

test.run();
