// Which file of the compiler's output the editor's text stands for.
import { LineIndex, LogError, logPath, readLog, type LogEntry } from "@n4lint/diagnostics";
import { checkText, MemoryHost, UsageError, type CheckResult, type TextOptions } from "@n4lint/engine";

/** Each try reads the whole output again. */
const MOST_TRIED = 20;

export interface FittedLog {
  /** With the output, and the file's name if it names any. */
  readonly options: TextOptions;
  readonly result: CheckResult;
}

/** Throws a `LogError` or a `UsageError` unless one file fits better than all others. */
export function fitLog(text: string, content: string, given: TextOptions): FittedLog {
  const { files, entries } = readLog(content);
  const isOwn = (file: string): boolean => /\.n4js[dx]?$/.test(file) && !file.split("/").includes("node_modules");
  const names = files.map(logPath).filter(isOwn);
  // The other files must exist, or their errors would be taken for those of a namesake.
  const host = new MemoryHost(Object.fromEntries(names.map((name) => [name, ""])));
  const checkAs = (fileName: string | undefined): FittedLog => {
    const options = { ...given, host, fileName, diagnostics: [{ content, name: "the output" }] };
    return { options, result: checkText(text, options) };
  };

  const lines = new LineIndex(text);
  const scores = new Map<string, number>();
  for (const entry of entries) {
    const name = logPath(entry.file);
    if (isOwn(name)) scores.set(name, (scores.get(name) ?? 0) + Number(quotesItsPlace(entry, text, lines)));
  }
  if (scores.size === 0) return checkAs(names.length === 1 ? names[0] : undefined);

  let best: { name: string; score: number; fitted: FittedLog } | undefined;
  for (const [name, score] of [...scores].sort(([, a], [, b]) => b - a).slice(0, MOST_TRIED)) {
    if (best && score < best.score) break;
    const fitted = unlessMisfit(() => checkAs(name));
    if (fitted && best) throw new LogError(`it fits this text as well for ${best.name} as for ${name}`);
    if (fitted) best = { name, score, fitted };
  }
  if (!best) throw new LogError("none of its files has its errors at places that this text has");
  return best.fitted;
}

/** Most messages quote the word at which they point, as `12 is not a subtype of string.` does. */
function quotesItsPlace({ span, start, message }: LogEntry, text: string, lines: LineIndex): boolean {
  const offset = span?.start ?? lines.offsetAt(start);
  const word = /^\W?(\w+)/.exec(text.slice(offset, offset + 100))?.[1];
  return word !== undefined && message.split(/\W/).includes(word);
}

function unlessMisfit(work: () => FittedLog): FittedLog | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}
