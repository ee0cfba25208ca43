import { Scanner } from "@n4lint/lexer";
import type { MarkedNames } from "@n4lint/model";

const MARK = /@\s*(Final|Internal|This)\b/g;
/** More than any head of a declaration has, with its other annotations. */
const MAX_HEAD_TOKENS = 100;
const MAX_BODY_TOKENS = 2000;
/** Stands among the `Internal` names where the text does not tell which members a hidden type has. */
export const ANY_NAME = "*";

export function noMarkedNames(): MarkedNames {
  return { Final: new Set(), Internal: new Set(), This: new Set(), internalTypes: new Set() };
}

const wordAt = ({ type, text }: Scanner): string => (type === "string" ? text.slice(1, -1) : text);

/** Reads only what follows the three annotations. A word too many costs time, never a finding. */
export function addMarkedNames(text: string, names: MarkedNames): void {
  let scanner: Scanner | undefined;
  for (let match = MARK.exec(text); match; match = MARK.exec(text)) {
    const annotation = match[1] as "Final" | "Internal" | "This";
    (scanner ??= new Scanner(text)).scanFrom(MARK.lastIndex);
    const head = readHead(scanner, text, annotation);
    for (const word of head) names[annotation].add(word);
    const keywordAt = head.findIndex((word) => word === "class" || word === "interface" || word === "enum");
    if (annotation === "Internal" && keywordAt >= 0) addHiddenType(head.slice(keywordAt + 1), scanner, names);
  }
}

function readHead(scanner: Scanner, text: string, annotation: string): string[] {
  const words: string[] = [];
  for (let [depth, tokens] = [0, 0]; scanner.type !== "eof" && tokens < MAX_HEAD_TOKENS; scanner.next(), tokens++) {
    const { type } = scanner;
    if (type === "(" || type === "<") depth++;
    else if (type === ")" || type === ">") depth--;
    else if (depth === 0 && (type === ";" || type === "{" || type === "=" || type === ":")) break;
    else if (depth === 0) words.push(wordAt(scanner));
    // A repetition is read in its own turn, so a long run of them stays linear.
    if (type === "@" && text.startsWith(annotation, scanner.end)) break;
  }
  return words;
}

/** No member of a hidden type is visible, not even an inherited one. */
function addHiddenType(head: readonly string[], scanner: Scanner, { Internal, internalTypes }: MarkedNames): void {
  const [name = "default", ...supertypes] = head.filter((word) => !/^(?:~|,|extends|implements)$/.test(word));
  const isNamed = head[0] !== "extends" && head[0] !== "implements";
  if (!isNamed || !supertypes.every((one) => internalTypes.has(one))) Internal.add(ANY_NAME);
  internalTypes.add(name);
  for (let [depth, tokens] = [0, 0]; !Internal.has(ANY_NAME); scanner.next(), tokens++) {
    const { type } = scanner;
    if (type === "{") depth++;
    else if (type === "}" && --depth === 0) return;
    // Only a parser can tell where a regular expression or a template ends.
    else if (depth === 0 || tokens > MAX_BODY_TOKENS || /^(?:eof|\/|templateHead)/.test(type)) Internal.add(ANY_NAME);
    else if (depth === 1) Internal.add(wordAt(scanner));
  }
}
