import {
  annotationsOn,
  explain,
  findAnnotated,
  listAnnotations,
  listTopics,
  signatureOf,
  type Profile,
} from "@n4lint/api";
import { placeOf, plainText, printable, printableJson } from "@n4lint/diagnostics";
import { Option, type Command } from "commander";
import { prepareJob, type SourceFlags } from "../job.js";
import { OPTIONS } from "../options.js";
import {
  count,
  EXIT,
  print,
  reportProblems,
  stdoutIsTerminal,
  tell,
  tellProblems,
  wantsColour,
  type ExitCode,
} from "../terminal.js";
import { countUnchecked, listUnchecked } from "../unchecked.js";

type FindFlags = SourceFlags & { format: "text" | "json"; subclasses?: boolean };

interface TableFlags {
  on?: string;
  profile?: Profile;
  format: "text" | "json";
}

/** A few codes are longer, and would push all summaries far to the right. */
const NAME_WIDTH = 36;

export function addReferenceCommands(program: Command, finish: (code: ExitCode) => void): void {
  program
    .command("explain")
    .description("explain an annotation or an issue code")
    .argument("[name]", "such as Override or CLF_EXTEND_FINAL; without one, list them all")
    .addOption(new Option("--format <format>", "output format").choices(["text", "markdown"]).default("text"))
    .addOption(OPTIONS.color())
    .addOption(OPTIONS.noColor())
    .action((name: string | undefined, { format, color = wantsColour() }: { format: string; color?: boolean }) => {
      const width = stdoutIsTerminal() ? Math.min(process.stdout.columns || 80, 100) : 100;
      if (name === undefined && format === "text") return printTopics();
      print(`${format === "text" ? plainText(explain(name), { width, colour: color }) : explain(name)}\n`);
    });
  program
    .command("annotations")
    .description("list the annotations that exist")
    .option("--on <element>", "only those permitted on this element type, such as method")
    .addOption(OPTIONS.profile())
    .addOption(OPTIONS.textOrJson())
    .action(printTable);
  program
    .command("find")
    .description("list every element that has an annotation, its own or inherited")
    .argument("<names>", "one annotation or several, as in Final,Internal")
    .argument("[paths...]", "files or folders (default: .)")
    .option("--subclasses", "also list each member under every class that inherits it")
    .addOption(OPTIONS.profile())
    .addOption(OPTIONS.textOrJson())
    .action(async (name: string, paths: string[], flags: FindFlags) => finish(await find(name, paths, flags)));
}

function printTopics(): void {
  print(
    listTopics()
      .map(({ name, summary }) => `${name.padEnd(NAME_WIDTH)}  ${summary}\n`)
      .join(""),
  );
}

function printTable({ on, profile, format }: TableFlags): void {
  const annotations = on === undefined ? listAnnotations(profile) : annotationsOn(on, profile);
  if (format === "json") return print(printableJson({ annotations }));
  const width = Math.max(...annotations.map((row) => signatureOf(row).length));
  print(annotations.map((row) => `${signatureOf(row).padEnd(width)}  ${row.summary}\n`).join(""));
}

async function find(name: string, named: string[], flags: FindFlags): Promise<ExitCode> {
  const { paths, options } = await prepareJob(named, flags);
  const {
    elements,
    problems,
    notices,
    unchecked = [],
  } = await findAnnotated(name, paths, {
    ...options,
    subclasses: flags.subclasses,
  });
  const lines = elements.map((one) => {
    const element = [one.kind, one.name].filter(Boolean).join(" ");
    const source = one.declaredIn === undefined ? "" : `  (from ${one.declaredIn})`;
    return `${placeOf(one)}  ${printable(`${element}  ${one.text}${source}`)}${one.inherited ? "  (inherited)" : ""}\n`;
  });
  print(
    flags.format === "json"
      ? printableJson({ elements, unchecked: unchecked.length > 0 ? unchecked : undefined })
      : lines.join(""),
  );
  tellProblems(notices);
  tell(`Found ${count(elements.length, "element")}.`);
  [...countUnchecked(unchecked, true), ...listUnchecked(unchecked)].forEach(tell);
  return reportProblems(problems, EXIT.clean);
}
