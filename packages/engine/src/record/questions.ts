import type { Range, Span } from "@n4lint/diagnostics";
import type { Module } from "@n4lint/model";
import type { Profile } from "@n4lint/spec";
import type { FileProblem, ProjectManifest, TextFile } from "@n4lint/workspace/pure";
import type { Levels } from "../settings/levels.js";
import type { DtsPackage } from "../typescript/dts-package.js";

interface Place {
  readonly module: Module;
  readonly span: Span;
  readonly range: Range;
}

export type Absence = "not-installed" | "not-n4js";

/** All that a check can learn about the world. A question about a project or a package names its folder. */
export interface Questions {
  /** What a summary is made from. */
  file(path: string): { readonly profile: Profile; readonly source: TextFile | FileProblem };
  /** How the findings in a folder are reported. Throws a `FileProblem` if its settings are wrong. */
  levels(folder: string): Levels;
  /** Whether findings are to get the addition or removal of their cause as a fix. */
  wantsCures(): boolean;
  /** The highest line number that an @IDEBUG quotes in a project or its workspace, or 0. */
  lastQuotedLine(folder: string): number;
  /** The folder of the project that the files in a folder belong to. Throws a `FileProblem` if its package.json is broken. */
  home(folder: string): string | undefined;
  /** The summary of a file in a project. It counts as the same answer while the file declares the same. */
  module(folder: string, path: string): Module;
  /** The lines and columns of a span in that module. It counts as the same answer while the same name stands there. */
  place(folder: string, path: string, start: string, end: string): Place;
  /** Whether that module has a type or a value of this name at its top level. */
  declares(folder: string, path: string, name: string): boolean;
  manifest(folder: string): ProjectManifest;
  /** By the name of each dependency, its project's folder, or else why it has none. */
  dependencies(folder: string): ReadonlyMap<string, { readonly folder: string } | Absence>;
  /** By name, the folders of the dependencies that have no `n4js` section and no `types`. */
  plainPackages(folder: string): ReadonlyMap<string, string>;
  /** Of the project and its dependencies, plain ones too, those that have a module at `a/b/M`. */
  foldersWith(folder: string, specifier: string): readonly string[];
  pathInWorkspace(folder: string): string | undefined;
  /** The modules at `a/b/M` in any source folder and any language. */
  pathsAt(folder: string, specifier: string): readonly string[];
  /** At least the N4JS modules that hold the word. */
  pathsWithWord(folder: string, word: string): readonly string[];
  /** At least the global modules that hold the name, and `word` as any part of their text. */
  globalPaths(folder: string, name?: string, word?: string): readonly string[];
  /** Whether the host can read .d.ts files. */
  readsTypeScript(): boolean;
  /** Whether a project has .d.ts files. Any other package may. */
  mayHaveTypeScript(folder: string): boolean;
  /** The .d.ts files of a project or a plain package. */
  dtsPackage(folder: string): DtsPackage;
  /** The folders of the installed packages whose .d.ts files it sees, by name. */
  dtsDependencies(folder: string): ReadonlyMap<string, string>;
}

export type Kind = keyof Questions;

/** A question as data, such as `["pathsAt", "/shop", "cart/Item"]`. */
export type Question = readonly [Kind, ...string[]];

/** How each question is answered: from other answers alone, or without any. Two answers are the same if they are spelt the same, by default as JSON. */
export type Answers = {
  readonly [One in Kind]: {
    readonly answer: Questions[One];
    readonly spell?: (answer: ReturnType<Questions[One]>) => string;
  };
};
