import { mayHoldWord } from "@n4lint/parser/internal";
import { FileProblem } from "@n4lint/workspace/internal";
import type { Program } from "../program/program.js";

export type Answer = readonly string[];

/**
 * All that a check can learn about the world. No answer needs a parse, so that asking again is cheap. A question about a
 * project names its folder, and has no answer once there is no project.
 */
const QUESTIONS = {
  /** What a summary is made from, apart from the project's manifest. */
  file: (program: Program, path: string): Answer => {
    const source = program.sources.get(path);
    const content = source instanceof FileProblem ? [source.reason] : [source.encoding.name, source.text];
    return [program.profileFor(path), ...content];
  },
  /** What a checked file belongs to, and how its findings are reported. */
  settings: (program: Program, path: string): Answer => {
    const { unverifiedIdebug, severity } = program.settingsFor(path);
    const { select, ignore } = program.options;
    return [JSON.stringify([program.projectOf(path)?.folder, unverifiedIdebug, [...severity], select, ignore])];
  },
  holdsWord: (program: Program, path: string, word: string) =>
    mayHoldWord(program.sources.textOf(path), word) ? ["yes"] : [],
  manifest: (program: Program, folder: string) => program.indexIn(folder)?.describeManifest(),
  dependencies: (program: Program, folder: string) => program.indexIn(folder)?.describeDependencies(),
  pathInWorkspace: (program: Program, folder: string) => program.indexIn(folder)?.pathInWorkspace(),
  pathsAt: (program: Program, folder: string, specifier: string) => program.indexIn(folder)?.pathsAt(specifier),
  pathsWithWord: (program: Program, folder: string, word: string) => program.indexIn(folder)?.pathsWithWord(word),
  globalPaths: (program: Program, folder: string, word: string) => program.indexIn(folder)?.globalPaths(word),
  annotatedPaths: (program: Program, folder: string, annotation: string, viewer: string) =>
    program.indexIn(folder)?.annotatedPaths(annotation, program.indexIn(viewer)),
  hasTypeScript: (program: Program, folder: string) => program.indexIn(folder)?.hasTypeScript(),
  declarationFiles: (program: Program, folder: string) => program.typeScriptIn(folder).describeFiles(),
  packageDependencies: (program: Program, folder: string) => program.typeScriptIn(folder).describeDependencies(),
};

type Kind = keyof typeof QUESTIONS;

type Subjects<Ask> = Ask extends (program: Program, ...subjects: infer Rest) => unknown ? Rest : never;

export type Question = { [One in Kind]: readonly [One, ...Subjects<(typeof QUESTIONS)[One]>] }[Kind];

export function answerTo([kind, ...subjects]: Question, program: Program): Answer {
  const ask: (program: Program, ...subjects: string[]) => Answer | undefined = QUESTIONS[kind];
  return ask(program, ...subjects) ?? [];
}
