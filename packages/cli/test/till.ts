import { readFileSync } from "node:fs";
import { n4lint, project } from "../../../tools/test/support/sandbox.js";

/** The exact bytes of `n4jsc compile . > n4jsc.log` (0.37.9) for the project below. */
export const LOG = readFileSync("tools/test/support/n4jsc.log", "utf8");

export const TILL = `export public class Till {
	@IDEBUG(5, "\\"zwölf\\" is not a subtype of int.")
	@IDEBUG(6, "string is not a subtype of Date.")
	public total(): int {
		return "zwölf";
	}

	public toString(): string {
		return 12;
	}

	@Pooled public open(): void {
		missing();
	}
}
`;

export const tillProject = () => project({ "src/Till.n4js": TILL, "src/Clean.n4js": "export public class Clean {}\n" });

export const states = (cwd, args = [], input) =>
  JSON.parse(n4lint(cwd, ["idebug", "list", "--format", "json", ...args], { input }).stdout).bugs.flatMap(
    ({ bug, idebugs }) => idebugs.map(({ state }) => `${bug} ${state}`),
  );
