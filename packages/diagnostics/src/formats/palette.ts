export type Palette = Record<"red" | "yellow" | "blue" | "cyan" | "bold", (text: string) => string>;

// The colour libraries open `process.stdout` when they load, which costs start-up time and is not this package's business.
const style =
  (open: number, close: number) =>
  (text: string): string =>
    `\u001b[${open}m${text}\u001b[${close}m`;
const PAINTED: Palette = {
  red: style(31, 39),
  yellow: style(33, 39),
  blue: style(34, 39),
  cyan: style(36, 39),
  bold: style(1, 22),
};
const PLAIN: Palette = { red: String, yellow: String, blue: String, cyan: String, bold: String };

export function paletteFor(colour: boolean): Palette {
  return colour ? PAINTED : PLAIN;
}
