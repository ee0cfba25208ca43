import type { Range } from "../diagnostic.js";
import { LineIndex } from "../line-index.js";
import { paletteFor } from "./palette.js";
import { placeOf, printable, type FormatOptions, type Report } from "./report.js";

const COLOURS = { error: "red", warning: "yellow", info: "blue" } as const;
/** How much of a long line is shown on each side of the marked text, and of the marked text itself. */
const CONTEXT = 80;
const ZERO_WIDTH = /[\u0300-\u036f]|[\u200b-\u200d]|[\ufe00-\ufe0f]/g;
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\u{1f300}-\u{1faff}]/gu;

function problemLines(problems: Report["problems"] = []): string {
  return problems.map(({ file, message }) => `n4lint: ${printable(`${file}: ${message}`)}\n`).join("");
}

export function formatConcise({ diagnostics, problems }: Report, { colour = false }: FormatOptions): string {
  const paint = paletteFor(colour);
  return diagnostics
    .map(
      (one) =>
        `${placeOf(one)}: ${paint[COLOURS[one.severity]](one.severity)} ${printable(`${one.code} ${one.message}`)}\n`,
    )
    .concat(problemLines(problems))
    .join("");
}

export function formatPretty({ diagnostics, problems, sourceOf }: Report, { colour = false }: FormatOptions): string {
  const paint = paletteFor(colour);
  const indexes = new Map<string, LineIndex>();
  const linesOf = (file: string): LineIndex | undefined => {
    const source = indexes.has(file) ? undefined : sourceOf?.(file);
    if (source) indexes.set(file, new LineIndex(source));
    return indexes.get(file);
  };
  const blocks = diagnostics.map((diagnostic) => {
    const { severity, code, message, help, fix, related = [] } = diagnostic;
    const tint = paint[COLOURS[severity]];
    const gutter = " ".repeat(
      Math.max(...[diagnostic, ...related].map(({ range }) => String(range.start.line).length)),
    );
    const block = [paint.bold(`${tint(`${severity}[${printable(code)}]`)}: ${printable(message)}`)];
    for (const place of [diagnostic, ...related]) {
      const [isMain, lines] = [place === diagnostic, linesOf(place.file)];
      const label = isMain ? "" : ` ${printable(place.message)}`;
      block.push(`${gutter}${paint.cyan(isMain ? "-->" : ":::")} ${placeOf(place)}${lines ? "" : label}`);
      if (!lines) continue;
      const { line, marker } = frame(lines, place.range, isMain ? "^" : "-");
      block.push(
        `${paint.cyan(`${String(place.range.start.line).padStart(gutter.length)} |`)} ${line}`,
        `${gutter} ${paint.cyan("|")} ${(isMain ? tint : paint.cyan)(marker + label)}`,
      );
    }
    const note = (label: string, text: string): string =>
      `${gutter} ${paint.cyan("=")} ${paint.bold(label)}: ${printable(text)}`;
    if (help) block.push(note("help", help));
    if (fix) block.push(note(fix.safe ? "fix" : "unsafe fix", fix.title));
    return `${block.join("\n")}\n\n`;
  });
  return blocks.join("") + problemLines(problems);
}

/** The first line of a range, and the marks to put under it. */
function frame(lines: LineIndex, range: Range, mark: string): { line: string; marker: string } {
  const span = lines.lineSpan(range.start.line);
  const start = lines.offsetAt(range.start);
  const end = Math.max(start, Math.min(lines.offsetAt(range.end), span.end, start + CONTEXT));
  const [from, to] = [Math.max(span.start, start - CONTEXT), Math.min(span.end, end + CONTEXT)];
  const show = (a: number, b: number): string => printable(lines.text.slice(a, b).replaceAll("\t", "    "));
  const [before, marked] = [(from > span.start ? "…" : "") + show(from, start), show(start, end)];
  return {
    line: before + marked + show(end, to) + (to < span.end ? "…" : ""),
    marker: " ".repeat(width(before)) + mark.repeat(Math.max(width(marked), 1)),
  };
}

function width(text: string): number {
  return [...text.replace(ZERO_WIDTH, "").replace(WIDE, "  ")].length;
}
