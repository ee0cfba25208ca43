import { ownAnnotations, type Element, type Module } from "@n4lint/model";
import { parse } from "@n4lint/parser";
import { changeAnnotations, guardFor, isBroken, type AnnotationChange } from "@n4lint/rules/internal";
import { findAnnotation } from "@n4lint/spec";
import { FileProblem } from "@n4lint/workspace/internal";
import { withoutSign } from "../annotation-name.js";
import { UsageError } from "../errors.js";
import type { PlannedChange } from "../fixes/changes.js";
import type { Run } from "../runs/run.js";
import type { AnnotationEdit, ProjectElement } from "./types.js";

class Edit implements AnnotationEdit {
  readonly element: ProjectElement;
  readonly title: string;
  readonly #change: AnnotationChange;

  constructor(element: ProjectElement, change: AnnotationChange) {
    this.element = element;
    this.title = change.added ? `Add ${change.added}` : `Remove @${change.name}`;
    this.#change = change;
  }

  static changeOf(edit: AnnotationEdit): AnnotationChange {
    if (!(edit instanceof Edit)) throw new UsageError("an edit must come from addAnnotation or removeAnnotation");
    return edit.#change;
  }
}

export function additionTo(target: ProjectElement, element: Element, annotation: string): AnnotationEdit {
  const added = `@${withoutSign(String(annotation))}`;
  const { tree, errors } = parse(`@${added}`, { profile: element.module.profile });
  const [node] = tree.annotations;
  if (errors.length > 0 || node?.end !== added.length + 1)
    throw new UsageError(`${JSON.stringify(annotation)} is not one annotation, such as "Final" or "@Timeout(500)"`);
  if (!element.acceptsAnnotations)
    throw new UsageError(
      `${target.file}: no annotation can stand on the ${target.kind} ${target.name ?? ""}`.trimEnd(),
    );
  return new Edit(target, { element, name: node.name.name, added });
}

export function removalFrom(target: ProjectElement, element: Element, name: string): AnnotationEdit {
  return new Edit(target, { element, name: withoutSign(String(name)) });
}

/**
 * The new text of each file that the edits change. A file that they cannot be trusted in is noted as a problem of
 * `target`.
 */
export function planEdits(opened: Run, edits: readonly AnnotationEdit[], target: Run): PlannedChange[] {
  const [{ summaries }, { sources }] = [opened.program.modules, opened.program.inputs];
  const isOpened = new Set(opened.paths);
  const byModule = new Map<Module, AnnotationChange[]>();
  for (const edit of edits) {
    const change = Edit.changeOf(edit);
    const { module } = change.element;
    if (!isOpened.has(summaries.pathOf(module)!))
      throw new UsageError(
        `${edit.element.file ?? edit.element.qualifiedName}: it is not among this project's opened files`,
      );
    if (!byModule.get(module)?.push(change)) byModule.set(module, [change]);
  }
  return [...byModule].flatMap(([module, all]) => {
    const [path, changes] = [summaries.pathOf(module)!, effective(all)];
    const [source, after] = [sources.get(path), changeAnnotations(module, changes)];
    if (after === module.text || source instanceof FileProblem) return [];
    const refusal = guardFor(module.text, module.profile)(after);
    const obstacle = isBroken(module.syntaxErrors) ? "it has a syntax error" : refusal && `the edits ${refusal}`;
    if (!obstacle) return { path, source, after, count: changes.length };
    target.note(new FileProblem(path, `${obstacle}, so it was left alone`));
    return [];
  });
}

/** Leaves out the removals of what is not there, and the additions that would repeat what may stand only once. */
function effective(changes: readonly AnnotationChange[]): AnnotationChange[] {
  const keyOf = ({ element, name }: AnnotationChange): string => `${element.start} ${element.kind} ${name}`;
  const isWritten = ({ element, name }: AnnotationChange): boolean => ownAnnotations(element, name).length > 0;
  const removals = new Map(changes.filter((one) => !one.added && isWritten(one)).map((one) => [keyOf(one), one]));
  const added = new Set<string>();
  const additions = changes.filter((one) => {
    if (!one.added) return false;
    if (findAnnotation(one.name, one.element.module.profile)?.repeatable) return true;
    const isThere = added.has(keyOf(one)) || (isWritten(one) && !removals.has(keyOf(one)));
    added.add(keyOf(one));
    return !isThere;
  });
  return [...removals.values(), ...additions];
}
