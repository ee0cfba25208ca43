import { applyEdits, type Diagnostic, type Fix, type Range } from "@n4lint/diagnostics";
import { subjectOf, type Module } from "@n4lint/model";
import { describeElement, guardFor, removalFix } from "@n4lint/rules";
import { isInstalled } from "@n4lint/workspace/pure";
import type { Modules } from "../program/modules.js";
import { lineKeeperFor } from "../program/quoted-lines.js";
import { linesOf } from "../program/sources.js";

/** A fix that an editor offers for one diagnostic. It may change another file. */
export interface QuickFix {
  readonly title: string;
  readonly safe: boolean;
  /** As in the diagnostic, or else an absolute path. */
  readonly file: string;
  readonly edits: { readonly range: Range; readonly text: string }[];
}

/** The diagnostic's own fix, and unless that is safe, the removal of its cause. The places have absolute paths. */
export function quickFixesFor(
  modules: Modules,
  { file, fix, severity, related: [cause] = [] }: Diagnostic,
): QuickFix[] {
  const isEditable =
    cause &&
    severity === "error" &&
    !fix?.safe &&
    /\.n4js[dx]?$/.test(cause.file) &&
    (cause.file === file || !isInstalled(cause.file));
  const offset = isEditable ? linesOf(modules.ask.file(cause.file).source).offsetAt(cause.range.start) : undefined;
  const removal = offset === undefined ? undefined : removalAt(modules.moduleOf(cause!.file), offset);
  const isRepeated = cause?.file === file && JSON.stringify(removal?.edits) === JSON.stringify(fix?.edits);
  return [
    ...(fix ? placed(modules, file, fix) : []),
    ...(removal && !isRepeated ? placed(modules, cause!.file, removal) : []),
  ];
}

function removalAt({ elements, text }: Module, offset: number): Fix | undefined {
  for (const element of elements) {
    const annotation = element.annotations.find(({ name }) => name.start === offset);
    const fix = annotation && removalFix(text, annotation, false);
    if (fix) return { ...fix, title: `${fix.title} from ${describeElement(subjectOf(element))}` };
  }
  return undefined;
}

/** Nothing if the guard refuses the fix. */
function placed(modules: Modules, file: string, { title, safe, ...fix }: Fix): QuickFix[] {
  const { text, profile } = modules.moduleOf(file);
  const edits = lineKeeperFor(modules.ask, file, text)(fix.edits);
  if (!edits || guardFor(text, profile)(applyEdits(text, edits), edits)) return [];
  const lines = linesOf(modules.ask.file(file).source);
  return [{ title, safe, file, edits: edits.map((edit) => ({ range: lines.rangeOf(edit), text: edit.text })) }];
}
