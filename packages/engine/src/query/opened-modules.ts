import { ownAnnotations, type Module } from "@n4lint/model";
import { mayHoldWord } from "@n4lint/parser";
import { ANNOTATIONS, type AnnotationName } from "@n4lint/spec";
import { FileProblem } from "@n4lint/workspace/pure";
import { UsageError } from "../errors.js";
import type { Run } from "../runs/run.js";
import { describeUnknown } from "../settings/settings.js";

export function isInTable(name: string): name is AnnotationName {
  return Object.hasOwn(ANNOTATIONS, name);
}

/** A name that the table lacks may well be written somewhere. If it is not, it is probably misspelt. */
export function demandAnnotation(run: Run, name: string): void {
  const isWrittenIn = ({ elements }: Module): boolean => elements.some((one) => ownAnnotations(one, name).length > 0);
  if (!isInTable(name) && !modulesOf(run, [name]).some(isWrittenIn))
    throw new UsageError(describeUnknown("annotation", name, Object.keys(ANNOTATIONS)));
}

/** The opened modules among `paths`, without those that surely hold none of the `words`. */
export function modulesOf(run: Run, words?: readonly string[], paths?: ReadonlySet<string>): Module[] {
  const { program } = run;
  const modules = run.each(
    (path) => {
      program.inputs.settingsFor(path);
      const source = program.inputs.sources.get(path);
      if (source instanceof FileProblem) throw source;
      if (words && !words.some((word) => mayHoldWord(source.text, word))) return [];
      const module = program.modules.moduleOf(path);
      const [error] = module.syntaxErrors;
      if (error) run.note(new FileProblem(path, `it has a syntax error, so elements may be missing: ${error.message}`));
      return [module];
    },
    paths && run.among(paths),
  );
  return modules.flat();
}
