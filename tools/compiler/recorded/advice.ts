// The compiler gives no help, related places or fixes, so ours are held against a file, whose changes are read in review.
import type { Diagnostic, Range } from "@n4lint/api";
import { LineIndex, type Span } from "@n4lint/diagnostics";
import type { Case } from "./cases.js";

/** Shows each finding that is the first of its code to use some phrase. `found` has each case's diagnostics. */
export function describeAdvice(cases: readonly Case[], found: readonly Diagnostic[][]): string {
  const seen = new Set<string>();
  const entries = cases.flatMap((one, index) => {
    const ownWords = new Set(Object.values(one.files).flatMap((text) => text.match(/[\w$]+/g) ?? []));
    return found[index]!.flatMap((diagnostic) => {
      const known = seen.size;
      for (const phrase of phrasesOf(diagnostic, ownWords)) seen.add(`${diagnostic.code} ${phrase}`);
      return seen.size > known ? describeFinding(diagnostic, one) : [];
    });
  });
  return entries.sort().join("\n");
}

/** Which parts the advice has, and how each sentence starts, apart from names and the words of the case. */
function phrasesOf({ help, related = [], fix }: Diagnostic, ownWords: ReadonlySet<string>): string[] {
  const sentences = [...(help?.split(/[.;] /) ?? []), fix?.title ?? "", ...related.map(({ message }) => message)];
  const isFixed = (word: string): boolean => /^[A-Z]?[a-z]+$/.test(word) && !ownWords.has(word);
  return [
    [help !== undefined, related.length > 0, fix?.safe].join(),
    ...sentences.map((sentence) => sentence.split(":")[0]!.split(" ").filter(isFixed).slice(0, 5).join(" ")),
  ];
}

function describeFinding({ code, file, range, help, related = [], fix }: Diagnostic, { id, files }: Case): string {
  const at = (path: string, { start, end }: Range): string => {
    if (!(path in files)) return "outside the case";
    const lines = new LineIndex(files[path]!);
    return excerpt(files[path]!, { start: lines.offsetAt(start), end: lines.offsetAt(end) });
  };
  const edits = fix?.edits.map((edit) => `${excerpt(files[file]!, edit)} → ${JSON.stringify(edit.text)}`);
  const lines = [
    `=== ${code} in ${id}: ${at(file, range)}`,
    help && `help: ${help}`,
    ...related.map((one) => `${one.message}: ${at(one.file, one.range)}`),
    fix && `${fix.safe ? "safe" : "unsafe"} fix, ${fix.title}: ${edits!.join(" and ")}`,
  ];
  return `${lines.filter(Boolean).join("\n")}\n`;
}

/** The span in «guillemets», with a little of its line on both sides. */
function excerpt(text: string, { start, end }: Span): string {
  const [before, after] = [/.{0,24}$/.exec(text.slice(0, start))![0], /.{0,24}/.exec(text.slice(end))![0]];
  return `${before}«${text.slice(start, end).replaceAll("\n", "␊")}»${after}`.trim();
}
