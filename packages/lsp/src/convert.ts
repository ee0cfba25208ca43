import { fileURLToPath, pathToFileURL } from "node:url";
import type { Diagnostic, Range } from "@n4lint/api";
import type { Edit, Span } from "@n4lint/diagnostics";
import { readableMessage } from "@n4lint/diagnostics/internal";
import * as lsp from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Client } from "./client.js";

const SEVERITIES = {
  error: lsp.DiagnosticSeverity.Error,
  warning: lsp.DiagnosticSeverity.Warning,
  info: lsp.DiagnosticSeverity.Information,
} as const;

/** A document that is no file, such as `untitled:1`, gets a path outside every project. */
export function pathOf(uri: string): string {
  try {
    // The session lists its paths with the drive in upper case.
    return fileURLToPath(uri).replace(/^[a-z]:/, (drive) => drive.toUpperCase());
  } catch {
    return `/${encodeURIComponent(uri)}`;
  }
}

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

export function toLocation({ file, range }: Pick<Diagnostic, "file" | "range">, open: OpenDocuments): lsp.Location {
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

/** The help goes with the cause, or else with the diagnostic's own place: the protocol has no other field for it. */
export function toLspDiagnostic(diagnostic: Diagnostic, open: OpenDocuments, { rulesFolder }: Client): lsp.Diagnostic {
  const { code, severity, help, unverified, related: [cause, ...others] = [] } = diagnostic;
  const first = help === undefined ? cause : { ...(cause ?? diagnostic), message: help };
  return {
    range: toLocation(diagnostic, open).range,
    severity: SEVERITIES[severity],
    code,
    codeDescription: rulesFolder === undefined ? undefined : { href: `${rulesFolder}/${code}.md` },
    source: "n4lint",
    message: readableMessage(diagnostic, true),
    relatedInformation:
      first && [first, ...others].map((one) => ({ location: toLocation(one, open), message: one.message })),
    tags: code === "ANN_UNNECESSARY" ? [lsp.DiagnosticTag.Unnecessary] : undefined,
    data: unverified && { unverified },
  };
}
