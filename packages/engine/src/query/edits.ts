import { addToGroup, ownAnnotations, type Element, type Module } from "@n4lint/model";
import { parse, type Annotation } from "@n4lint/parser";
import { changeAnnotations, guardFor, isBroken, type AnnotationChange } from "@n4lint/rules";
import { findAnnotation } from "@n4lint/spec";
import { FileProblem } from "@n4lint/workspace/pure";
import { withoutSign } from "../annotation-name.js";
import { UsageError } from "../errors.js";
import type { PlannedChange } from "../fixes/changes.js";
import type { Run } from "../runs/run.js";
import { demandAnnotation } from "./opened-modules.js";
import type { AnnotationEdit, ProjectElement } from "./types.js";

type Verb = "Add" | "Set" | "Remove";

/** What a user has asked for. */
interface Request {
  readonly verb: Verb;
  readonly element: Element;
  readonly name: string;
  /** With one `@`. */
  readonly text: string;
  /** As `argumentsOf` spells them. Absent without parentheses. */
  readonly values: string | undefined;
  /** For `Set`, the arguments of the one to replace. */
  readonly replacedValues?: string | undefined;
}

class Edit implements AnnotationEdit {
  readonly element: ProjectElement;
  readonly title: string;
  readonly #request: Request;

  constructor(element: ProjectElement, request: Request) {
    this.element = element;
    this.title = `${request.verb} ${request.text}`;
    this.#request = request;
  }

  static requestOf(edit: AnnotationEdit): Request {
    if (!(edit instanceof Edit))
      throw new UsageError("an edit must come from addAnnotation, setAnnotation or removeAnnotation");
    return edit.#request;
  }
}

export function editOf(
  verb: Verb,
  annotation: string,
  target: ProjectElement,
  element: Element,
  run: Run,
  replaced?: string,
): AnnotationEdit {
  const text = typeof annotation === "string" ? `@${withoutSign(annotation)}` : "";
  const { tree, errors } = parse(`@${text}`, { profile: element.module.profile });
  const [node] = tree.annotations;
  if (errors.length > 0 || node?.end !== text.length + 1)
    throw new UsageError(`${JSON.stringify(annotation)} is not one annotation, such as "Final" or "@Timeout(500)"`);
  const { name } = node.name;
  demandAnnotation(run, name);
  if (verb !== "Remove" && !element.acceptsAnnotations)
    throw new UsageError(
      `${target.file}: no annotation can stand on the ${target.kind} ${target.name ?? ""}`.trimEnd(),
    );
  const values = node.end > node.name.end ? argumentsOf(node, `@${text}`) : undefined;
  const old = replaced === undefined ? undefined : Edit.requestOf(editOf("Remove", replaced, target, element, run));
  if (old && old.name !== name) throw new UsageError(`${text} can replace only another @${name}, not ${old.text}`);
  return new Edit(target, { verb, element, name, text, values, replacedValues: old && (old.values ?? "[]") });
}

/** `@Group("slow")` and `@Group( 'slow' )` have the same. */
function argumentsOf(annotation: Annotation, text: string): string {
  return JSON.stringify(
    annotation.arguments.map((one) =>
      one.type === "Literal" ? [one.value] : text.slice(one.start, one.end).replace(/\s/g, ""),
    ),
  );
}

/**
 * The new text of each file that the edits change. A file that they cannot be trusted in is noted as a problem of
 * `target`, and so is an edit that cannot be made.
 */
export function planEdits(opened: Run, edits: readonly AnnotationEdit[], target: Run): PlannedChange[] {
  if (!Array.isArray(edits)) throw new UsageError("the edits must be a list");
  const [{ summaries }, { sources }] = [opened.program.modules, opened.program.inputs];
  const isOpened = new Set(opened.paths);
  const byModule = new Map<Module, Request[]>();
  for (const edit of edits as readonly AnnotationEdit[]) {
    const request = Edit.requestOf(edit);
    const { module } = request.element;
    if (!isOpened.has(summaries.pathOf(module)!))
      throw new UsageError(
        `${edit.element.file ?? edit.element.qualifiedName}: it is not among this project's opened files`,
      );
    addToGroup(byModule, module, request);
  }
  return [...byModule].flatMap(([module, requests]) => {
    const path = summaries.pathOf(module)!;
    const { changes, conflicts } = changesFor(requests, module);
    if (conflicts.length > 0) target.note(new FileProblem(path, conflicts.join("; ")));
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
function changesFor(
  requests: readonly Request[],
  { text: source, profile }: Module,
): { changes: AnnotationChange[]; conflicts: string[] } {
  const [changes, conflicts]: [AnnotationChange[], string[]] = [[], []];
  const gone = new Set<Annotation>();
  /** By element and name, the arguments that an earlier request has written. */
  const written = new Map<string, string>();
  const byVerb = (verb: Verb): Request[] => requests.filter((one) => one.verb === verb);
  for (const { verb, element, name, text, values, replacedValues } of [
    ...byVerb("Remove"),
    ...byVerb("Set"),
    ...byVerb("Add"),
  ]) {
    const present = ownAnnotations(element, name).filter(
      (one) => !gone.has(one) && (replacedValues === undefined || replacedValues === argumentsOf(one, source)),
    );
    const key = `${element.start} ${element.kind} ${name} ${replacedValues}`;
    const holder = element.name ?? "an element";
    const rival = written.get(key) ?? (verb === "Add" && present[0] ? argumentsOf(present[0], source) : undefined);
    const isRepeatable = findAnnotation(name, profile)?.repeatable;
    if (verb === "Remove") {
      const removed = present.filter((one) => values === undefined || values === argumentsOf(one, source));
      for (const one of removed) gone.add(one);
      if (removed.length > 0) changes.push({ element, name, removed });
    } else if (replacedValues !== undefined && present.length === 0 && rival === undefined) {
      conflicts.push(`${text} was not set on ${holder}, which lacks the one to replace`);
    } else if (verb === "Set" && isRepeatable && present.length > 1 && replacedValues === undefined) {
      conflicts.push(
        `${text} was not set on ${holder}, which has several; name the one to replace in a second argument`,
      );
    } else if (rival !== undefined && !(verb === "Add" && isRepeatable)) {
      if (rival !== (values ?? "[]"))
        conflicts.push(
          `${text} was not added to ${holder}, which has it with other arguments; use setAnnotation to replace one`,
        );
    } else {
      const [replaced, ...removed] = verb === "Set" ? present : [];
      if (replaced) for (const one of present) gone.add(one);
      written.set(key, values ?? "[]");
      changes.push({ element, name, added: text, replaced, removed });
    }
  }
  return { changes, conflicts };
}
