import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readCases, type Case } from "../../recorded/cases.js";

const LIBRARIES = { "org.eclipse.n4js.mangelhaft.assert": "assert", "org.eclipse.n4js.mangelhaft": "runner" };
/** It ends the name of each package. */
const PLACEHOLDER = "9999";

/** Model-written programs of three or four files, which compile. */
export function programs(): Case[] {
  return readCases("tools/compiler/differential/edits/programs.jsonl.gz");
}

/** The test framework mangelhaft and its assertions from npm, as a workspace of two vendors. */
export function libraries(): Case[] {
  const files = Object.entries(LIBRARIES).flatMap(([library, name]) => {
    const root = join("node_modules", library, "src/n4js");
    return readdirSync(root, { recursive: true, encoding: "utf8" })
      .filter((file) => /\.n4jsd?$/.test(file))
      .sort()
      .map((file) => [`packages/${name}${PLACEHOLDER}/src/${file}`, readFileSync(join(root, file), "utf8")] as const);
  });
  return [{ id: "mangelhaft", files: Object.fromEntries(files), expected: [] }];
}

/** The compiler is given all cases as one workspace, in which no two packages may share a name. */
export function numbered(one: Case, number: number): Case {
  const fill = (text: string): string => text.replaceAll(PLACEHOLDER, String(1000 + number));
  return {
    ...one,
    files: Object.fromEntries(Object.entries(one.files).map(([file, text]) => [fill(file), fill(text)])),
  };
}

export const unnumbered = (file: string): string => file.replace(/\d{4}\//, `${PLACEHOLDER}/`);
