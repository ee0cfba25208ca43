import { UsageError, type Session } from "@n4lint/api";
import { DiagnosticSeverity, type Connection, type Diagnostic, type TextDocuments } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Client } from "./client.js";
import { isManifest, pathOf, toLspDiagnostic } from "./convert.js";

/** How long the server checks other documents before it listens to the client again. */
const SLICE_MS = 2;

/** Publishes the diagnostics of open documents: an edited one at once, and those that may depend on it afterwards. */
export class Publisher {
  readonly #connection: Connection;
  readonly #documents: TextDocuments<TextDocument>;
  readonly #session: Session;
  readonly #client: Client;
  readonly #published = new Map<string, string>();
  readonly #pending = new Set<string>();
  #scheduled = false;
  #stopped = false;

  constructor(connection: Connection, documents: TextDocuments<TextDocument>, session: Session, client: Client) {
    this.#client = client;
    this.#connection = connection;
    this.#documents = documents;
    this.#session = session;
  }

  stop(): void {
    this.#stopped = true;
  }

  edited(document: TextDocument): void {
    this.#published.delete(document.uri);
    this.#publish(document);
    this.recheckAll(document.uri);
  }

  closed(uri: string): void {
    this.#published.delete(uri);
    void this.#connection.sendDiagnostics({ uri, diagnostics: [] });
    this.recheckAll();
  }

  recheckAll(except?: string): void {
    for (const uri of this.#documents.keys()) if (uri !== except && !isManifest(uri)) this.#pending.add(uri);
    this.#schedule();
  }

  #schedule(): void {
    if (this.#scheduled || this.#pending.size === 0) return;
    this.#scheduled = true;
    setImmediate(() => {
      this.#scheduled = false;
      const deadline = performance.now() + SLICE_MS;
      for (const uri of this.#pending) {
        this.#pending.delete(uri);
        const document = this.#documents.get(uri);
        if (document) this.#publish(document);
        if (performance.now() > deadline) break;
      }
      this.#schedule();
    });
  }

  #publish(document: TextDocument): void {
    if (this.#stopped) return;
    const { uri, version } = document;
    const diagnostics = this.#diagnose(document);
    const fingerprint = JSON.stringify(diagnostics);
    if (this.#published.get(uri) === fingerprint) return;
    this.#published.set(uri, fingerprint);
    void this.#connection.sendDiagnostics({ uri, version, diagnostics });
  }

  #diagnose(document: TextDocument): Diagnostic[] {
    try {
      return this.#session
        .check(pathOf(document.uri))
        .map((diagnostic) => toLspDiagnostic(document, diagnostic, this.#client));
    } catch (error) {
      const cause = error instanceof UsageError ? error.message : `internal error: ${String(error)}`;
      const start = { line: 0, character: 0 };
      return [
        {
          range: { start, end: start },
          severity: DiagnosticSeverity.Error,
          source: "n4lint",
          message: `This file was not checked: ${cause}`,
        },
      ];
    }
  }
}
