import { spawn } from "node:child_process";
import { once } from "node:events";
import { pathToFileURL } from "node:url";
import { createMessageConnection, type MessageConnection } from "vscode-jsonrpc/node";
import type { ClientCapabilities, Diagnostic, InitializeResult, PublishDiagnosticsParams } from "vscode-languageserver";

/** Only ends a hang; no test depends on how long an answer takes. */
const GIVE_UP_MS = 120_000;

/** A JSON-RPC client of the built `n4lint lsp`. Its methods take file paths. */
export class LspClient {
  readonly connection: MessageConnection;
  readonly registrations: unknown[] = [];
  readonly #exit: Promise<unknown[]>;
  readonly #waiting = new Map<string, (diagnostics: Diagnostic[]) => void>();
  #version = 0;

  constructor(cli: string) {
    const server = spawn(process.execPath, [cli, "lsp", "--stdio"], {
      stdio: ["pipe", "pipe", "inherit"],
      timeout: GIVE_UP_MS,
    });
    this.#exit = once(server, "exit");
    this.connection = createMessageConnection(server.stdout, server.stdin);
    this.connection.onNotification(
      "textDocument/publishDiagnostics",
      ({ uri, diagnostics }: PublishDiagnosticsParams) => this.#waiting.get(uri)?.(diagnostics),
    );
    this.connection.onRequest(
      "client/registerCapability",
      (parameters: unknown) => void this.registrations.push(parameters),
    );
    this.connection.listen();
  }

  async initialize(
    capabilities: ClientCapabilities = {},
    rootUri: string | null = "file:///",
  ): Promise<InitializeResult> {
    const result = await this.connection.sendRequest<InitializeResult>("initialize", {
      processId: process.pid,
      rootUri,
      capabilities,
    });
    await this.connection.sendNotification("initialized", {});
    return result;
  }

  /** The next diagnostics that the server publishes for the file. */
  published(path: string): Promise<Diagnostic[]> {
    return new Promise((resolve) => this.#waiting.set(uriOf(path), resolve));
  }

  open(path: string, text: string): Promise<Diagnostic[]> {
    return this.#notify(path, "didOpen", { textDocument: { uri: uriOf(path), languageId: "n4js", version: 0, text } });
  }

  change(path: string, text: string): Promise<Diagnostic[]> {
    return this.#notify(path, "didChange", {
      textDocument: { uri: uriOf(path), version: ++this.#version },
      contentChanges: [{ text }],
    });
  }

  close(path: string): Promise<Diagnostic[]> {
    return this.#notify(path, "didClose", { textDocument: { uri: uriOf(path) } });
  }

  request<Result>(path: string, method: string, parameters: object): Promise<Result> {
    return this.connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: uriOf(path) }, ...parameters });
  }

  /** Resolves to the server's exit code. */
  async stop(): Promise<unknown> {
    await this.connection.sendRequest("shutdown");
    await this.connection.sendNotification("exit");
    const [code] = await this.#exit;
    this.connection.dispose();
    return code;
  }

  #notify(path: string, method: string, parameters: object): Promise<Diagnostic[]> {
    const answer = this.published(path);
    void this.connection.sendNotification(`textDocument/${method}`, parameters);
    return answer;
  }
}

export function uriOf(path: string): string {
  return pathToFileURL(path).href;
}
