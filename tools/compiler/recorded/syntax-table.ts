import { readFileSync, writeFileSync } from "node:fs";
import { askCompiler } from "../ask.js";

/** `invalid`: the compiler's parser accepts the text and a later pass refuses it, so either answer is right. */
type Verdict = "accepted" | "refused" | "invalid";

export interface SyntaxProbe {
  readonly verdict: Verdict;
  readonly source: string;
}

/** Each line is a verdict and a source text, in which `⏎` stands for a line break. */
export function readSyntaxTable(path: string): SyntaxProbe[] {
  return readFileSync(path, "utf8")
    .split("\n")
    .filter(Boolean)
    .map((line) => {
      const [, verdict, source] = /^(\w+) +(.*)/.exec(line)!;
      return { verdict: verdict as Verdict, source: source!.replaceAll("⏎", "\n") };
    });
}

export async function recordSyntaxTable(path: string): Promise<void> {
  const probes = readSyntaxTable(path);
  // The unresolved name keeps the compiler from generating code, which crashes on some odd but valid input.
  const files = Object.fromEntries(
    probes.map(({ source }, index) => [`src/f${index}.n4jsx`, `${source}\nunresolved;\n`]),
  );
  const [answered] = await askCompiler([{ id: "syntax", files, expected: [] }]);
  const lines = probes.map(({ source }, index) => {
    const codes = answered!.expected.filter(({ file }) => file === `src/f${index}.n4jsx`).map(({ code }) => code);
    const verdict = codes.includes("SYNTAX")
      ? "refused"
      : codes.some((code) => code.startsWith("VCO_"))
        ? "invalid"
        : "accepted";
    return `${verdict.padEnd(8)} ${source.replaceAll("\n", "⏎")}\n`;
  });
  writeFileSync(path, lines.join(""));
}
