import { documentAnnotation, signatureOf, type Session } from "@n4lint/api";
import { printable } from "@n4lint/diagnostics";
import { snippetOf } from "@n4lint/spec";
import * as lsp from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Client } from "./client.js";
import { bomLength, spanToRange, toLocation, toTextEdit, type OpenDocuments } from "./convert.js";
import { pathOf } from "./folders.js";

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
    return completion.members.map(({ name, description, signature, hasBody, withImports }, index) => ({
      label: withImports?.signature ?? signature,
      kind: client.completionKind(
        description.includes("field ") ? lsp.CompletionItemKind.Field : lsp.CompletionItemKind.Method,
      ),
      detail: `overrides the ${description}`,
      filterText: name,
      additionalTextEdits: withImports && [toTextEdit(document, withImports.edit)],
      sortText: String(index).padStart(6, "0"),
      textEdit: { range, newText: (withImports?.signature ?? signature) + (hasBody ? " {}" : ";") },
    }));
  }
  if (completion.types) {
    return completion.types.map(({ name, kind, import: added }, index) => ({
      label: name,
      kind: client.completionKind(TYPE_KINDS[kind] ?? lsp.CompletionItemKind.Class),
      detail: added ? `${kind} from "${added.specifier}"` : kind,
      additionalTextEdits: added && [toTextEdit(document, added.edit)],
      sortText: String(index).padStart(6, "0"),
      textEdit: { range, newText: name },
    }));
  }
  const withArguments = client.snippets && document.getText()[completion.end + bomLength(document)] !== "(";
  return completion.annotations.map((definition) => ({
    label: definition.name,
    kind: client.completionKind(lsp.CompletionItemKind.Keyword),
    detail: signatureOf(definition),
    documentation: client.documentation(definition.summary),
    tags: definition.deprecated && client.marksDeprecated ? [lsp.CompletionItemTag.Deprecated] : undefined,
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
