import { Scanner } from "@n4lint/lexer";
import type { MarkedNames } from "@n4lint/model";

const MARK = /@\s*(Final|Internal|This)\b/g;
/** More than any head of a declaration has, with its other annotations. */
const MAX_TOKENS = 100;

export function noMarkedNames(): MarkedNames {
  return { Final: new Set(), Internal: new Set(), This: new Set() };
}

/** Reads only the heads that follow the three annotations. A word too many costs time, never a finding. */
export function addMarkedNames(text: string, names: MarkedNames): void {
  let scanner: Scanner | undefined;
  for (let match = MARK.exec(text); match; match = MARK.exec(text)) {
    const words = names[match[1] as keyof MarkedNames];
    (scanner ??= new Scanner(text)).scanFrom(MARK.lastIndex);
    let [depth, tokens] = [0, 0];
    for (; scanner.type !== "eof" && tokens < MAX_TOKENS; scanner.next(), tokens++) {
      const { type, text: word } = scanner;
      if (type === "(" || type === "<") depth++;
      else if (type === ")" || type === ">") depth--;
      else if (depth === 0 && (type === ";" || type === "{" || type === "=" || type === ":")) break;
      else if (depth === 0) words.add(type === "string" ? word.slice(1, -1) : word);
      // A repetition is read in its own turn, so a long run of them stays linear.
      if (type === "@" && text.startsWith(match[1]!, scanner.end)) break;
    }
  }
}
