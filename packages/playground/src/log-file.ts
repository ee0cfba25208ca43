// Which file of the compiler's output the editor's text stands for.
import { LineIndex, LogError, logPath, readLog, type LogEntry } from "@n4lint/diagnostics";
import { checkText, MemoryHost, UsageError, type TextOptions } from "@n4lint/engine";

/** Each try reads the whole output again. */
const MOST_TRIED = 20;

/** The options with the output and its file's name. Throws a `LogError` or a `UsageError` unless one file fits best. */
export function fitLog(text: string, content: string, given: TextOptions): TextOptions {
  const { files, entries } = readLog(content);
  const isOwn = (file: string): boolean => /\.n4js[dx]?$/.test(file) && !file.split("/").includes("node_modules");
  const names = files.map(logPath).filter(isOwn);
  // The other files must exist, or their errors would be taken for those of a namesake.
  const host = new MemoryHost(Object.fromEntries(names.map((name) => [name, ""])));
  const checkAs = (fileName: string | undefined): TextOptions => {
    const options = { ...given, host, fileName, diagnostics: [{ content, name: "the output" }] };
    checkText(text, options);
    return options;
  };

  const lines = new LineIndex(text);
  const scores = new Map<string, number>();
  for (const entry of entries) {
    const name = logPath(entry.file);
    if (isOwn(name)) scores.set(name, (scores.get(name) ?? 0) + Number(quotesItsPlace(entry, text, lines)));
  }
  if (scores.size === 0) return checkAs(names.length === 1 ? names[0] : undefined);

  let best: { name: string; score: number; fitted: TextOptions } | undefined;
  for (const [name, score] of [...scores].sort(([, a], [, b]) => b - a).slice(0, MOST_TRIED)) {
    if (best && score < best.score) break;
    const fitted = unlessMisfit(() => checkAs(name));
    if (fitted && best) throw new LogError(`it fits this text as well for ${best.name} as for ${name}`);
    if (fitted) best = { name, score, fitted };
  }
  if (!best) throw new LogError("none of its files has its errors at places that this text has");
  const own = entries.filter(({ file }) => logPath(file) === best.name);
  if (2 * own.filter((entry) => namesItsLine(entry, text, lines)).length < own.length)
    throw new LogError(
      `its errors in ${best.name} fit this text no better than by chance: most name nothing on their line`,
    );
  return best.fitted;
}

/** As `int is not a subtype of string.` does on `let s: string = n;`. */
function namesItsLine({ span, start, message }: LogEntry, text: string, lines: LineIndex): boolean {
  const line = lines.lineSpan(span ? lines.positionAt(span.start).line : start.line);
  const words = new Set(text.slice(line.start, line.end).match(/\w+/g));
  return message.split(/\W/).some((word) => words.has(word) && !/^(?:a|of|in)$/.test(word));
}

/** Most messages quote the word at which they point, as `12 is not a subtype of string.` does. */
function quotesItsPlace({ span, start, message }: LogEntry, text: string, lines: LineIndex): boolean {
  const offset = span?.start ?? lines.offsetAt(start);
  const word = /^\W?(\w+)/.exec(text.slice(offset, offset + 100))?.[1];
  return word !== undefined && message.split(/\W/).includes(word);
}

function unlessMisfit(work: () => TextOptions): TextOptions | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}
