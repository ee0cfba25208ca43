import { LEVELS, PROFILES } from "@n4lint/api";
import { InvalidArgumentError, Option } from "commander";

const append = (value: string, earlier: string[] = []): string[] => [...earlier, value];
const appendList = (value: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...value.split(",").map((code) => code.trim()),
];

export const OPTIONS = {
  profile: (): Option =>
    new Option(
      "--profile <name>",
      "which annotations exist: the compiler's, or only those of the language specification",
    ).choices(PROFILES),
  diagnostics: (): Option =>
    new Option(
      "--diagnostics <file>",
      "merge in n4jsc's output, n4lint JSON, LSP or SARIF; - is stdin; repeatable",
    ).argParser(append),
  compile: (): Option =>
    new Option("--compile", "run n4jsc on the project and merge in its output, which verifies every @IDEBUG"),
  unverified: (): Option =>
    new Option(
      "--unverified-idebug <level>",
      "how to report an @IDEBUG that only the compiler can verify (default: warning)",
    ).choices(LEVELS),
  select: (): Option =>
    new Option("--select <codes>", "report only these codes, such as DI_*,ANN_NOT_DEFINED").argParser(appendList),
  ignore: (): Option => new Option("--ignore <codes>", "do not report these codes").argParser(appendList),
  textOrJson: (): Option => new Option("--format <format>", "output format").choices(["text", "json"]).default("text"),
  color: (): Option => new Option("--color", "use colour, even in a pipe or a file"),
  noColor: (): Option => new Option("--no-color", "use no colour"),
  diff: (): Option => new Option("--diff", "print the changes as a diff and write nothing"),
};

export function wholeNumber(value: string): number {
  if (!/^\d+$/.test(value)) throw new InvalidArgumentError("It must be a whole number.");
  return Number(value);
}
