import { readFileSync } from "node:fs";
import { n4lint, project } from "../../../tools/test/support/sandbox.js";

/** The exact bytes of `n4jsc compile . > n4jsc.log` (0.37.9) for the project below. */
export const LOG = readFileSync("tools/test/support/n4jsc.log", "utf8");

export const TILL = `export public class Till {
	@IDEBUG(5, "\\"zwölf\\" is not a subtype of int.")
	@IDEBUG(6, "Incorrect number of arguments: expected 0, got 1.")
	public total(): int {
		return "zwölf";
	}

	public toString(): string {
		return 12;
	}

	@Cached public open(): void {
		missing();
	}
}
`;

export const tillProject = () => project({ "src/Till.n4js": TILL, "src/Clean.n4js": "export public class Clean {}\n" });

export const verdict = (bug) =>
  `No matching error found, apparently bug IDEBUG-${bug} has been fixed or does not occur here.`;

/** The compiler's console output, from each file's lines such as `ERR 1:2 message`. */
export function consoleLog(issuesByFile) {
  const bar = " 100%  0ERR  0WRN  package.json\r";
  const progress = Object.keys(issuesByFile).map((file) => ` 50%  0ERR  0WRN  ${file}\r`);
  const lines = Object.entries(issuesByFile).flatMap(([file, issues]) =>
    issues.length > 0 ? [file, ...issues.map((issue) => `  ${issue}`)] : [],
  );
  const errors = lines.filter((line) => line.startsWith("  ERR")).length;
  const totals = `Compile results - Generated: 0, Deleted: 0, Errors: ${errors}, Warnings: 0, Duration: 1 s`;
  return `n4jsc version 0.37.9\n${progress.join("")}${[...lines, "Full build done. (1 s)", totals].map((line) => `${bar}${line}\n`).join("")}`;
}

export const states = (cwd, args = [], input) =>
  JSON.parse(n4lint(cwd, ["idebug", "list", "--format", "json", ...args], { input }).stdout).bugs.flatMap(
    ({ bug, idebugs }) => idebugs.map(({ state }) => `${bug} ${state}`),
  );
