import type { Diagnostic, QuickFix, Session } from "@n4lint/api";
import type { Edit } from "@n4lint/diagnostics";
import * as lsp from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Client } from "./client.js";
import { bomLength, toLocation, toLspDiagnostic, toTextEdit, type OpenDocuments } from "./convert.js";
import { pathOf } from "./folders.js";

export const FIX_ALL = `${lsp.CodeActionKind.SourceFixAll}.n4lint`;
export const APPLY_EDIT = "n4lint.applyEdit";

/** Each fix is tried on the whole text, and no menu could show one for each finding of a long selection. */
const MAX_FINDINGS_WITH_ACTIONS = 10;

/** `catchUp` takes in what has changed on disk, and returns whether anything has. */
export function codeActions(
  session: Session,
  document: TextDocument,
  { range, context }: lsp.CodeActionParams,
  client: Client,
  open: OpenDocuments,
  catchUp: () => boolean,
): (lsp.CodeAction | lsp.Command)[] {
  const path = pathOf(document.uri);
  const wanted = (kind: string): boolean =>
    !context.only || context.only.some((only) => `${kind}.`.startsWith(`${only}.`));
  const change = (uri: string, edits: lsp.TextEdit[]): lsp.WorkspaceEdit =>
    client.checksVersions
      ? { documentChanges: [{ textDocument: { uri, version: open(pathOf(uri))?.version ?? null }, edits }] }
      : { changes: { [uri]: edits } };

  // The cursor is rarely on the very name, so a fix is offered anywhere on its line.
  const isInRange = ({ range: { start, end } }: Diagnostic): boolean =>
    start.line - 1 <= range.end.line && range.start.line <= end.line - 1;
  const findFixes = (): { one: Diagnostic; fix: QuickFix }[] =>
    (wanted(lsp.CodeActionKind.QuickFix) ? session.check(path) : [])
      .filter((one) => isInRange(one) && (one.fix ?? one.related))
      .slice(0, MAX_FINDINGS_WITH_ACTIONS)
      .flatMap((one) => session.quickFixes(one).map((fix) => ({ one, fix })));
  let fixes = findFixes();
  // An edit for a closed file has no version that the editor could check.
  if (fixes.some(({ fix }) => !open(fix.file)) && catchUp()) fixes = findFixes();

  const actions = fixes.map(({ one, fix: { title, safe, file, edits } }): lsp.CodeAction => {
    const places = edits.map(({ range }) => toLocation({ file, range }, open, client));
    return {
      title,
      kind: lsp.CodeActionKind.QuickFix,
      diagnostics: [toLspDiagnostic(one, open, client)],
      isPreferred: safe,
      edit: change(
        places[0]!.uri,
        places.map(({ range }, index) => ({ range, newText: edits[index]!.text })),
      ),
    };
  });
  if (wanted(FIX_ALL) && session.check(path).some(({ fix }) => fix?.safe)) {
    const edit = differingPart(document.getText().slice(bomLength(document)), session.fixedText(path));
    if (edit)
      actions.push({
        title: "Apply all safe n4lint fixes",
        kind: FIX_ALL,
        edit: change(document.uri, [toTextEdit(document, edit)]),
      });
  }
  return client.codeActionLiterals
    ? actions
    : actions.map(({ title, edit }) => lsp.Command.create(title, APPLY_EDIT, edit));
}

/** One edit from the first to the last changed line, so that the editor keeps its marks outside of them. */
function differingPart(before: string, after: string): Edit | undefined {
  if (before === after) return undefined;
  const startsLine = (offset: number): boolean => offset === 0 || before[offset - 1] === "\n";
  let [start, kept] = [0, 0];
  while (before[start] === after[start]) start++;
  while (!startsLine(start)) start--;
  while (kept < Math.min(before.length, after.length) - start && before.at(-kept - 1) === after.at(-kept - 1)) kept++;
  while (kept > 0 && !startsLine(before.length - kept)) kept--;
  return { start, end: before.length - kept, text: after.slice(start, after.length - kept) };
}
