import { FORMATS, type Format } from "@n4lint/diagnostics";

export const DEFAULT_FORMAT = "pretty";
const COMMANDS = ["check", "idebug", "explain", "annotations", "find", "lsp", "help"];

export interface PlainArguments {
  readonly paths: string[];
  readonly format: Format;
}

/** Reads the commonest command line, `[check] [PATH…] [--format NAME]`. Any other, right or wrong, is commander's. */
export function readPlainArguments(args: readonly string[]): PlainArguments | undefined {
  const paths = args.slice(args[0] === "check" ? 1 : 0);
  const formatAt = paths.indexOf("--format");
  const written = formatAt < 0 ? DEFAULT_FORMAT : paths.splice(formatAt, 2)[1];
  const format = FORMATS.find((one) => one === written);
  const isPlain = paths.every((path) => !path.startsWith("-") && !COMMANDS.includes(path));
  return format && isPlain ? { paths, format } : undefined;
}
