import { readFileSync } from "node:fs";
import { project } from "../../../tools/testing/sandbox.js";

/** The exact bytes of `n4jsc compile . > n4jsc.log` (0.37.9) for the project below. */
export const LOG = readFileSync(new URL("n4jsc.log", import.meta.url), "utf8");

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
