import type { Diagnostic, Span } from "@n4lint/diagnostics";
import { findAnnotation, type AnnotationDefinition } from "@n4lint/spec";
import {
  canonicalPath,
  FileProblem,
  findTargets,
  isHiddenBy,
  parentOf,
  pathBelow,
  resolvePath,
  whyNotValidated,
  isInstalled,
} from "@n4lint/workspace/pure";
import * as demand from "../arguments.js";
import { complete, type Completion } from "./completion.js";
import { annotationNameAt, definitionsAt, type Definition } from "./navigation.js";
import { quickFixesFor, type QuickFix } from "./quick-fixes.js";
import { UsageError } from "../errors.js";
import { Draft, fixDrafts } from "../fixes/fix-drafts.js";
import { Program } from "../program/program.js";
import { Results } from "../record/results.js";
import { withFileNames } from "../runs/outcome.js";
import type { HostOptions, SettingOptions } from "../settings/settings.js";

export interface SessionOptions extends SettingOptions, HostOptions {
  /**
   * An editor has no compiler log. This makes an unverified @IDEBUG mere information, unless a setting gives it a
   * level.
   */
  readonly unverifiedAsInfo?: boolean | undefined;
  /** A file that the compiler does not validate, such as one under `noValidate`, gets neither diagnostics nor fixes. */
  readonly onlyValidated?: boolean | undefined;
}

/**
 * For editors: keeps what it has read, so that after an edit it checks only the files that the edit can affect.
 * Offsets leave out a byte-order mark. Its methods throw a `UsageError` for a broken package.json.
 */
export class Session {
  readonly #program: Program;
  readonly #options: SessionOptions;
  readonly #results = new Results();
  /** Where each unsaved text was put, which must hold until it is withdrawn. */
  readonly #unsaved = new Map<string, string>();

  constructor(options: SessionOptions = {}) {
    demand.OPTIONS.session(options, "options");
    this.#options = options;
    this.#program = new Program(options);
  }

  /** Sets the unsaved text of a file; without one, the disk counts again. */
  setText(path: string, text: string | undefined): void {
    demand.optional(demand.content)(text, "text");
    const absolute = this.#resolve(path);
    this.#program.setText(absolute, text);
    if (text === undefined) this.#unsaved.delete(path);
    else this.#unsaved.set(path, absolute);
  }

  /** Call this when files were created or deleted, or a package.json has changed. Unsaved texts stay. */
  refresh(): void {
    this.#program.refresh();
    this.#results.keepOnly(
      (path) => this.#program.inputs.sources.isOverlaid(path) || this.#program.inputs.workspace.exists(path),
    );
  }

  /**
   * The absolute paths of the files that a check of these folders would look at. A file stands for its workspace or else
   * its project, unless it is installed. What cannot be read is left out.
   */
  filesAround(paths: readonly string[]): string[] {
    demand.listOf(demand.string)(paths, "paths");
    const program = this.#program;
    const roots = [
      ...new Set(paths.flatMap((path) => this.#rootFor(resolvePath(program.inputs.host.cwd(), path)) ?? [])),
    ];
    const targets = roots
      .filter((root) => !roots.some((other) => pathBelow(other, root)))
      .map((root) => ({ path: root, root }));
    return findTargets(program.inputs.workspace, targets, (path) => program.inputs.settingsFor(path).ignoredFiles)
      .files;
  }

  /** A file that the settings ignore has no diagnostics. A related place in another file has its absolute path. */
  check(path: string): Diagnostic[] {
    return this.#with(path, (absolute) => {
      const { ignoredFiles, unverifiedIdebug, severity } = this.#program.inputs.settingsFor(absolute);
      if (isHiddenBy(this.#program.inputs.workspace, ignoredFiles, absolute) || this.#isPassedOver(absolute)) return [];
      const { diagnostics } = this.#results.outcomeOf(this.#program, absolute);
      const isMere = ({ unverified, code }: Diagnostic): boolean =>
        this.#options.unverifiedAsInfo === true && unverified === true && !unverifiedIdebug && !severity.has(code);
      return withFileNames(absolute, diagnostics, (one) => (one === absolute ? path : one)).map((one) =>
        isMere(one) ? { ...one, severity: "info" } : one,
      );
    });
  }

  /** The file's text after all safe fixes. The session's own text stays as it is. */
  fixedText(path: string): string {
    return this.#with(path, (absolute) => {
      if (this.#isPassedOver(absolute)) return this.#program.inputs.sources.textOf(absolute);
      const draft = new Draft(this.#program, this.#results, absolute);
      fixDrafts([draft], false);
      const { text } = draft;
      draft.undo();
      return text;
    });
  }

  /** The fixes for a diagnostic that `check` has just given. One may remove its cause from another file. */
  quickFixes(diagnostic: Diagnostic): QuickFix[] {
    demand.having({ file: demand.string })(diagnostic, "diagnostic");
    return this.#with(diagnostic.file, (file) => {
      const related = diagnostic.related?.map((one) => (one.file === diagnostic.file ? { ...one, file } : one));
      const fixes = quickFixesFor(this.#program.modules, { ...diagnostic, file, related });
      return fixes.map((one) => (one.file === file ? { ...one, file: diagnostic.file } : one));
    });
  }

  complete(path: string, offset: number): Completion | undefined {
    demand.offset(offset, "offset");
    return this.#with(path, (absolute) => complete(this.#program.modules.moduleOf(absolute), offset));
  }

  /** The defined annotation whose `@` or name is at `offset`. */
  annotationAt(path: string, offset: number): (Span & { readonly definition: AnnotationDefinition }) | undefined {
    demand.offset(offset, "offset");
    const module = this.#with(path, (absolute) => this.#program.modules.moduleOf(absolute));
    const found = annotationNameAt(module, offset);
    const definition = found && findAnnotation(found.name, module.profile);
    return definition && { start: found.start, end: found.end, definition };
  }

  /** Where `@Override` or a type among an annotation's arguments leads, if one is at `offset`. */
  definitionsAt(path: string, offset: number): Definition[] {
    demand.offset(offset, "offset");
    return this.#with(path, (absolute) =>
      definitionsAt(this.#program, this.#program.modules.moduleOf(absolute), offset),
    );
  }

  #rootFor(path: string): string | undefined {
    const { workspace } = this.#program.inputs;
    try {
      if (workspace.kindOf(path) === "folder") return path;
      const project = isInstalled(path) ? undefined : workspace.projectAround(parentOf(path));
      return project && (workspace.membersAround(project.folder)?.root ?? project.folder);
    } catch (error) {
      // Checking the file reports its broken package.json.
      if (error instanceof FileProblem) return undefined;
      throw error;
    }
  }

  #isPassedOver(path: string): boolean {
    const project = this.#options.onlyValidated ? this.#program.inputs.projectOf(path) : undefined;
    return project !== undefined && whyNotValidated(this.#program.inputs.workspace, project, path) !== undefined;
  }

  #resolve(path: string): string {
    demand.string(path, "path");
    const { host, workspace } = this.#program.inputs;
    return this.#unsaved.get(path) ?? canonicalPath(workspace, resolvePath(host.cwd(), path));
  }

  #with<T>(path: string, work: (absolute: string) => T): T {
    try {
      return work(this.#resolve(path));
    } catch (error) {
      throw error instanceof FileProblem ? new UsageError(error.message) : error;
    }
  }
}
