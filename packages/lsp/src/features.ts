import { documentAnnotation, signatureOf, type Session } from "@n4lint/api";
import { printable, type Edit } from "@n4lint/diagnostics";
import { snippetOf } from "@n4lint/spec";
import * as lsp from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Client } from "./client.js";
import { bomLength, spanToRange, toLocation, toLspDiagnostic, toTextEdit, type OpenDocuments } from "./convert.js";
import { pathOf } from "./folders.js";

export const FIX_ALL = `${lsp.CodeActionKind.SourceFixAll}.n4lint`;
export const APPLY_EDIT = "n4lint.applyEdit";

const TYPE_KINDS: Record<string, lsp.CompletionItemKind> = {
  interface: lsp.CompletionItemKind.Interface,
  enum: lsp.CompletionItemKind.Enum,
  namespace: lsp.CompletionItemKind.Module,
  primitive: lsp.CompletionItemKind.Keyword,
  "type parameter": lsp.CompletionItemKind.TypeParameter,
};

export function complete(
  session: Session,
  document: TextDocument,
  { position }: lsp.CompletionParams,
  client: Client,
): lsp.CompletionItem[] {
  const completion = session.complete(pathOf(document.uri), document.offsetAt(position) - bomLength(document));
  if (!completion) return [];
  const range = spanToRange(document, completion);
  if (completion.members) {
    return completion.members.map(({ name, description, signature, hasBody }, index) => ({
      label: signature,
      kind: hasBody ? lsp.CompletionItemKind.Method : lsp.CompletionItemKind.Field,
      detail: `overrides the ${description}`,
      filterText: name,
      sortText: String(index).padStart(6, "0"),
      textEdit: { range, newText: signature + (hasBody ? " {}" : ";") },
    }));
  }
  if (completion.types) {
    return completion.types.map(({ name, kind, import: added }, index) => ({
      label: name,
      kind: TYPE_KINDS[kind] ?? lsp.CompletionItemKind.Class,
      detail: added ? `${kind} from "${added.specifier}"` : kind,
      additionalTextEdits: added && [toTextEdit(document, added.edit)],
      sortText: String(index).padStart(6, "0"),
      textEdit: { range, newText: name },
    }));
  }
  const withArguments = client.snippets && document.getText()[completion.end + bomLength(document)] !== "(";
  return completion.annotations.map((definition) => ({
    label: definition.name,
    kind: lsp.CompletionItemKind.Keyword,
    detail: signatureOf(definition),
    documentation: client.documentation(definition.summary),
    tags: definition.deprecated ? [lsp.CompletionItemTag.Deprecated] : undefined,
    insertTextFormat: withArguments ? lsp.InsertTextFormat.Snippet : undefined,
    textEdit: {
      range,
      newText: withArguments ? snippetOf(definition) : definition.name,
    },
  }));
}

export function hover(
  session: Session,
  document: TextDocument,
  { position }: lsp.HoverParams,
  client: Client,
): lsp.Hover | null {
  const [path, offset] = [pathOf(document.uri), document.offsetAt(position) - bomLength(document)];
  const found = session.annotationAt(path, offset);
  if (!found) return null;
  // A member's name may hold anything, and stays text in a code span.
  const originals = session
    .definitionsAt(path, offset)
    .map(({ description }) => `\`${printable(description).replaceAll("`", "'")}\``);
  const heading = originals.length > 0 ? `Overrides the ${originals.join(" and the ")}.\n\n` : "";
  return {
    contents: client.hover(heading + documentAnnotation(found.definition)),
    range: spanToRange(document, found),
  };
}

export function definition(
  session: Session,
  document: TextDocument,
  { position }: lsp.DefinitionParams,
  client: Client,
  open: OpenDocuments,
): lsp.Location[] {
  return session
    .definitionsAt(pathOf(document.uri), document.offsetAt(position) - bomLength(document))
    .flatMap(({ place }) => (place ? toLocation(place, open, client) : []));
}

export function codeActions(
  session: Session,
  document: TextDocument,
  { range, context }: lsp.CodeActionParams,
  client: Client,
  open: OpenDocuments,
): (lsp.CodeAction | lsp.Command)[] {
  const path = pathOf(document.uri);
  const wanted = (kind: string): boolean =>
    !context.only || context.only.some((only) => `${kind}.`.startsWith(`${only}.`));
  const change = (edits: readonly Edit[]): lsp.WorkspaceEdit => ({
    changes: { [document.uri]: edits.map((edit) => toTextEdit(document, edit)) },
  });

  const diagnostics = session.check(path);
  const actions = diagnostics
    // The cursor is rarely on the very name, so a fix is offered anywhere on its line.
    .filter(
      (one) =>
        wanted(lsp.CodeActionKind.QuickFix) &&
        one.range.start.line - 1 <= range.end.line &&
        range.start.line <= one.range.end.line - 1,
    )
    .flatMap((one) =>
      session.quickFixes(one).map(({ title, safe, file, edits }): lsp.CodeAction => {
        const places = edits.map(({ range }) => toLocation({ file, range }, open, client));
        return {
          title,
          kind: lsp.CodeActionKind.QuickFix,
          diagnostics: [toLspDiagnostic(one, open, client)],
          isPreferred: safe,
          edit: {
            changes: { [places[0]!.uri]: places.map(({ range }, index) => ({ range, newText: edits[index]!.text })) },
          },
        };
      }),
    );
  if (wanted(FIX_ALL) && diagnostics.some(({ fix }) => fix?.safe)) {
    const edit = differingPart(document.getText().slice(bomLength(document)), session.fixedText(path));
    if (edit) actions.push({ title: "Apply all safe n4lint fixes", kind: FIX_ALL, edit: change([edit]) });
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
