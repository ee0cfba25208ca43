import { pathToFileURL } from "node:url";
import type { Diagnostic, Range } from "@n4lint/api";
import type { Edit, Span } from "@n4lint/diagnostics";
import * as lsp from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Client } from "./client.js";

const SEVERITIES = {
  error: lsp.DiagnosticSeverity.Error,
  warning: lsp.DiagnosticSeverity.Warning,
  info: lsp.DiagnosticSeverity.Information,
} as const;

export function isManifest(uri: string): boolean {
  return uri.endsWith("/package.json");
}

/** n4lint leaves a byte-order mark out of offsets and columns; a client that sends one counts it. */
export function bomLength(document: TextDocument): number {
  return document.getText().startsWith("\ufeff") ? 1 : 0;
}

export function spanToRange(document: TextDocument, { start, end }: Span): lsp.Range {
  const shift = bomLength(document);
  return { start: document.positionAt(start + shift), end: document.positionAt(end + shift) };
}

export function toTextEdit(document: TextDocument, edit: Edit): lsp.TextEdit {
  return { range: spanToRange(document, edit), newText: edit.text };
}

/** The open document at a path, if there is one. */
export type OpenDocuments = (path: string) => TextDocument | undefined;

export function toLocation(
  place: Pick<Diagnostic, "file" | "range">,
  open: OpenDocuments,
  { folders }: Client,
): lsp.Location {
  const { range } = place;
  const file = open(place.file) ? place.file : folders.nameOf(place.file);
  const document = open(file);
  const position = ({ line, column }: Range["start"]): lsp.Position => ({
    line: line - 1,
    character: column - 1 + (line === 1 && document ? bomLength(document) : 0),
  });
  return {
    uri: document?.uri ?? pathToFileURL(file).href,
    range: { start: position(range.start), end: position(range.end) },
  };
}

/** The help goes with the cause, or else with the diagnostic's own place. A client that takes neither gets it in the message. */
export function toLspDiagnostic(diagnostic: Diagnostic, open: OpenDocuments, client: Client): lsp.Diagnostic {
  const { rulesFolder, relatedInformation } = client;
  const { code, severity, message, help, unverified, related: [cause, ...others] = [] } = diagnostic;
  const first = help === undefined ? cause : { ...(cause ?? diagnostic), message: help };
  return {
    range: toLocation(diagnostic, open, client).range,
    severity: SEVERITIES[severity],
    code,
    codeDescription: rulesFolder === undefined ? undefined : { href: `${rulesFolder}/${code}.md` },
    source: "n4lint",
    message: message + (help === undefined || relatedInformation ? "" : `\n${help}`),
    relatedInformation:
      relatedInformation && first
        ? [first, ...others].map((one) => ({ location: toLocation(one, open, client), message: one.message }))
        : undefined,
    tags: code === "ANN_UNNECESSARY" ? [lsp.DiagnosticTag.Unnecessary] : undefined,
    data: unverified && { unverified },
  };
}
