import type { Diagnostic, Range, RelatedPlace } from "../diagnostic.js";
import { LineIndex } from "../line-index.js";
import { paletteFor, type Palette } from "./palette.js";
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
  return diagnostics.map((one) => blockOf(one, linesOf, paint)).join("") + problemLines(problems);
}

function blockOf(diagnostic: Diagnostic, linesOf: (file: string) => LineIndex | undefined, paint: Palette): string {
  const { severity, code, message, help, fix, related = [] } = diagnostic;
  const tint = paint[COLOURS[severity]];
  const places = [diagnostic as RelatedPlace].concat(related);
  const gutter = " ".repeat(String(places.reduce((last, { range }) => Math.max(last, range.start.line), 0)).length);
  const excerpts = places.map((place) => {
    const isMain = place === diagnostic;
    const lines = linesOf(place.file);
    const label = isMain ? "" : ` ${printable(place.message)}`;
    const head = `${gutter}${paint.cyan(isMain ? "-->" : ":::")} ${placeOf(place)}`;
    if (!lines) return `${head}${label}\n`;
    const { line, marker } = frame(lines, place.range, isMain ? "^" : "-");
    const number = paint.cyan(`${String(place.range.start.line).padStart(gutter.length)} |`);
    return `${head}\n${number} ${line}\n${gutter} ${paint.cyan("|")} ${(isMain ? tint : paint.cyan)(marker + label)}\n`;
  });
  const note = (label: string, text: string): string =>
    `${gutter} ${paint.cyan("=")} ${paint.bold(label)}: ${printable(text)}\n`;
  const title = paint.bold(`${tint(`${severity}[${printable(code)}]`)}: ${printable(message)}`);
  const notes = (help ? note("help", help) : "") + (fix ? note(fix.safe ? "fix" : "unsafe fix", fix.title) : "");
  return `${title}\n${excerpts.join("")}${notes}\n`;
}

/** The first line of a range, and the marks to put under it. */
function frame(lines: LineIndex, range: Range, mark: string): { line: string; marker: string } {
  const { text } = lines;
  const span = lines.lineSpan(range.start.line);
  const start = lines.offsetAt(range.start);
  const end = Math.max(start, Math.min(lines.offsetAt(range.end), span.end, start + CONTEXT));
  const from = Math.max(span.start, start - CONTEXT);
  const to = Math.min(span.end, end + CONTEXT);
  const before = (from > span.start ? "…" : "") + shown(text.slice(from, start));
  const marked = shown(text.slice(start, end));
  return {
    line: before + marked + shown(text.slice(end, to)) + (to < span.end ? "…" : ""),
    marker: " ".repeat(width(before)) + mark.repeat(Math.max(width(marked), 1)),
  };
}

function shown(text: string): string {
  return printable(text.replaceAll("\t", "    "));
}

function width(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : [...text.replace(ZERO_WIDTH, "").replace(WIDE, "  ")].length;
}
