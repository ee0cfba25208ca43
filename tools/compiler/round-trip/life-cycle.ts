import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { installRuntime } from "../install.js";
import { writeProject } from "../recorded/cases.js";
import { folder, n4lint, read } from "../../test/support/sandbox.js";
import { compile, type Build } from "../run.js";

/** `«broken|mended»` marks each type error and its cure. */
const SOURCES = {
  "src/Cart.n4js": `/* Licence header. */

/** A cart. */
export public class Cart {
\t// Stays with the field.
\tpublic count: int = «"many"|1»;

\t/** The price. */
\tpublic price(): number {
\t\tconst rate: number = «"a \\"quoted\\" \\\\ rate…"|2»;
\t\tconst twice: number = «"a \\"quoted\\" \\\\ rate…"|3»;
\t\treturn rate + twice;
\t}

\tpublic add(count: int): void { this.add(count«, 2|»); }

\tpublic nested(): any {
\t\tfunction inner(): string { return «1|"1"»; }
\t\treturn [inner, function (): boolean { return «"größe"|true»; }, { get size(): int { return «null as string|0»; } }];
\t}
}

export public class Gift extends Cart {
\t«|@Override »public price(): number { return 0; }
}

export public const total: string = «12|"12"»;
`,
  "src/Script.n4js": `#!/usr/bin/env node\r\nimport { Cart } from "Cart";\r\n\r\nlet size: int = «"large"|3»;\r\nnew Cart().add(size);\r\nif (size) {\r\n  [size].map(\r\n    function (): int { return «""|0»; }\r\n  );\r\n}\r\n`,
};

/** The life of an @IDEBUG: added, compiled, made stale, pruned. */
export function runLifeCycle(): void {
  const cwd = join(folder(), "shop");
  const variant = (text: string, mended: boolean): string => text.replace(/«(.*?)\|(.*?)»/g, mended ? "$2" : "$1");
  const files = Object.fromEntries(Object.entries(SOURCES).map(([file, text]) => [file, variant(text, false)]));
  writeProject(cwd, "shop", { files, n4js: { sources: { source: ["src"] } } });
  installRuntime(cwd);

  function build(): Build {
    const result = compile(cwd, ["--noPersist", "."]);
    writeFileSync(join(cwd, "n4jsc.log"), result.log);
    return result;
  }

  function run(args: string[], input?: Buffer): string {
    const { status, stdout, stderr } = n4lint(cwd, args, { input });
    assert.equal(status, 0, stdout + stderr);
    console.log(`n4lint ${args.join(" ")}: ${stderr.trim()}`);
    return stdout;
  }

  const broken = build();
  assert.ok(!broken.succeeded, "the project with type errors must not compile");
  run(["idebug", "add", "--bug", "166", "--diagnostics", "-"], broken.log);

  const downgraded = build();
  assert.ok(downgraded.succeeded, String(downgraded.log));
  run(["check", "--diagnostics", "-"], downgraded.log);
  assert.doesNotMatch(run(["idebug", "list", "--diagnostics", "n4jsc.log"]), /stale|unverified/);

  // Mend the errors in place, as a person would, leaving the @IDEBUGs where they are.
  for (const [file, marked] of Object.entries(SOURCES)) {
    let text = read(cwd, file);
    for (const line of marked.split("\n").filter((one) => one.includes("«"))) {
      for (const piece of line
        .split(/(?=function|get size)/)
        .map((one) => one.trim())
        .filter((one) => one.includes("«"))) {
        assert.ok(text.includes(variant(piece, false)), piece);
        text = text.replace(variant(piece, false), () => variant(piece, true));
      }
    }
    writeFileSync(join(cwd, file), text);
  }
  assert.ok(!build().succeeded, "stale @IDEBUGs must fail the build");
  run(["idebug", "prune", "--diagnostics", "n4jsc.log"]);

  for (const [file, marked] of Object.entries(SOURCES)) assert.equal(read(cwd, file), variant(marked, true));
  assert.ok(build().succeeded);
  console.log("The round trip restored the mended sources byte for byte.");
}
