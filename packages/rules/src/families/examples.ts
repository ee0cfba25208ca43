import type { RuleDoc } from "../family.js";

/** Examples whose first file uses a library of another vendor, with and without the `@Internal` in it. */
export function acrossVendors(use: string, library: string): Pick<RuleDoc, "wrong" | "right"> {
  const text = `import { Bank } from "bank/Bank";\n${use}\n// file: node_modules/bank/src/Bank.n4js\n${library}`;
  return { wrong: text, right: text.replace("@Internal ", "") };
}
