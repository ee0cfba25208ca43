import { fileURLToPath } from "node:url";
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

/** Of a file that is not open, there is only the URI. */
export function toLspDiagnostic(
  document: TextDocument | string,
  diagnostic: Diagnostic,
  { rulesFolder }: Client,
): lsp.Diagnostic {
  const { code, severity, help, unverified } = diagnostic;
  const [uri, shift] = typeof document === "string" ? [document, 0] : [document.uri, bomLength(document)];
  const position = ({ line, column }: Range["start"]): lsp.Position => ({
    line: line - 1,
    character: column - 1 + (line === 1 ? shift : 0),
  });
  const range = { start: position(diagnostic.range.start), end: position(diagnostic.range.end) };
  return {
    range,
    severity: SEVERITIES[severity],
    code,
    codeDescription: rulesFolder === undefined ? undefined : { href: `${rulesFolder}/${code}.md` },
    source: "n4lint",
    message: readableMessage(diagnostic, true),
    relatedInformation: help === undefined ? undefined : [{ location: { uri, range }, message: help }],
    tags: code === "ANN_UNNECESSARY" ? [lsp.DiagnosticTag.Unnecessary] : undefined,
    data: unverified && { unverified },
  };
}
