import { homedir } from "node:os";
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { UsageError, type Session } from "@n4lint/api";
import { DiagnosticSeverity, type Connection, type Diagnostic } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Client } from "./client.js";
import { toLspDiagnostic } from "./convert.js";
import { pathOf } from "./folders.js";
import { IdleWork } from "./idle-work.js";

/** Publishes the diagnostics of the whole project: an edited document's first, then the open ones', then the rest. */
export class Publisher {
  readonly #connection: Connection;
  readonly #session: Session;
  readonly #client: Client;
  readonly #work = new IdleWork(() => this.#step());
  /** All maps here go by path, since clients spell the URI of a file in several ways. */
  readonly #open = new Map<string, TextDocument>();
  /** What the client shows, as JSON. A file without diagnostics has no entry. */
  readonly #shown = new Map<string, { uri: string; json: string }>();
  /** The files that were edited or closed, with their URIs. They get an answer even if it is the same. */
  readonly #touched = new Map<string, string>();
  #files: ReadonlySet<string> | undefined;
  #round: Iterator<string> | undefined;

  constructor(connection: Connection, session: Session, client: Client) {
    this.#client = client;
    this.#connection = connection;
    this.#session = session;
  }

  stop(): void {
    this.#work.stop();
  }

  edited(document: TextDocument): void {
    if (!this.#open.has(pathOf(document.uri))) this.#files = undefined;
    this.#open.set(pathOf(document.uri), document);
    this.#touch(document.uri);
  }

  closed(uri: string): void {
    this.#open.delete(pathOf(uri));
    this.#files = undefined;
    this.#touch(uri);
  }

  /** Call this when the folders of the workspace or the files in them have changed. */
  refresh(): void {
    this.#files = undefined;
    this.#restart();
  }

  #touch(uri: string): void {
    this.#touched.set(pathOf(uri), uri);
    this.#restart();
  }

  /** The session knows which results still stand, so going over all files costs little. */
  #restart(): void {
    this.#round = this.#allPaths();
    this.#work.request();
  }

  *#allPaths(): Generator<string> {
    yield* this.#open.keys();
    yield* this.#projectFiles();
    yield* this.#shown.keys();
  }

  #projectFiles(): ReadonlySet<string> {
    if (!this.#files) {
      const { folders } = this.#client;
      // Some clients name such a root for a lone file, and searching it would take minutes.
      const roots = folders.paths.filter((folder) => dirname(folder) !== folder && resolve(folder) !== homedir());
      const files = this.#session.filesAround([...roots, ...this.#open.keys()]);
      this.#files = new Set(files.map((path) => folders.nameOf(path)));
    }
    return this.#files;
  }

  #step(): boolean {
    const [touched] = this.#touched.keys();
    const path = touched ?? (this.#round?.next().value as string | undefined);
    if (path !== undefined) this.#publish(path);
    return path !== undefined;
  }

  #publish(path: string): void {
    const [document, shown, touched] = [this.#open.get(path), this.#shown.get(path), this.#touched.get(path)];
    const uri = document?.uri ?? touched ?? shown?.uri ?? pathToFileURL(path).href;
    const diagnostics = document || this.#projectFiles().has(path) ? this.#diagnose(path) : [];
    const json = JSON.stringify(diagnostics);
    if (!this.#touched.delete(path) && json === (shown?.json ?? "[]")) return;
    if (shown && shown.uri !== uri) void this.#connection.sendDiagnostics({ uri: shown.uri, diagnostics: [] });
    if (diagnostics.length > 0) this.#shown.set(path, { uri, json });
    else this.#shown.delete(path);
    void this.#connection.sendDiagnostics({ uri, version: document?.version, diagnostics });
  }

  #diagnose(path: string): Diagnostic[] {
    try {
      return this.#session
        .check(path)
        .map((diagnostic) => toLspDiagnostic(diagnostic, (one) => this.#open.get(one), this.#client));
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
