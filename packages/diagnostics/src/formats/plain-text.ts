import { paletteFor } from "./palette.js";

function wrap(line: string, width: number): string {
  const indent = line.startsWith("- ") ? "  " : "";
  return line.replace(new RegExp(`(?=.{${width + 1}})(.{1,${width}}) `, "g"), `$1\n${indent}`);
}

/** Renders the little Markdown that our own manual entries use: a heading, lists, links, code and fenced examples. */
export function plainText(markdown: string, { width = 1000, colour = false } = {}): string {
  const paint = paletteFor(colour);
  return markdown
    .split(/^```\w*\n([^]*?)\n```$/m)
    .map((part, index) =>
      index % 2 === 1
        ? part.replace(/^(?=.)/gm, "    ")
        : part
            .replace(/\[([^\]]+)\]\([^)]+\)/g, "$1")
            .replace(/.+/g, (line) => wrap(line, width))
            .replace(/^# (.*)/, (_, title: string) => paint.bold(title))
            .replace(/`([^`]+)`/g, (_, code: string) => paint.cyan(code)),
    )
    .join("");
}
