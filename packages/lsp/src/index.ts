import { diskHost, Session, UsageError } from "@n4lint/api";
import { ObservedDisk } from "@n4lint/workspace";
import * as lsp from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { describeClient, type Client } from "./client.js";
import { APPLY_EDIT, codeActions, FIX_ALL } from "./code-actions.js";
import type { OpenDocuments } from "./convert.js";
import { followDocuments, type Following } from "./documents.js";
import { complete, definition, hover } from "./features.js";
import { pathOf } from "./folders.js";

/** Serves the Language Server Protocol on stdin and stdout, until the client ends it. */
export function startServer(version: string): void {
  const connection = lsp.createConnection(process.stdin, process.stdout);
  const documents = new lsp.TextDocuments(TextDocument);
  const disk = new ObservedDisk();
  const session = new Session({ unverifiedAsInfo: true, onlyValidated: true, host: { ...diskHost, ...disk.files } });
  let running: (Following & { client: Client }) | undefined;
  let isShutDown = false;

  /** Refuses a request that comes too early or too late. */
  function admit(): NonNullable<typeof running> {
    if (!running) throw new lsp.ResponseError(lsp.ErrorCodes.ServerNotInitialized, "Send initialize first.");
    if (isShutDown) throw new lsp.ResponseError(lsp.ErrorCodes.InvalidRequest, "The server has been shut down.");
    return running;
  }

  connection.onInitialize((parameters) => {
    if (running) throw new lsp.ResponseError(lsp.ErrorCodes.InvalidRequest, "The server is initialized already.");
    const client = describeClient(parameters);
    running = { client, ...followDocuments(connection, documents, session, disk, client) };
    return {
      serverInfo: { name: "n4lint", version },
      capabilities: {
        textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
        completionProvider: { triggerCharacters: ["@"] },
        hoverProvider: true,
        definitionProvider: true,
        workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
        ...(client.codeActionLiterals
          ? { codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix, FIX_ALL] } }
          : client.appliesEdits && { codeActionProvider: true, executeCommandProvider: { commands: [APPLY_EDIT] } }),
      },
    };
  });
  connection.onShutdown(() => {
    admit().stop();
    isShutDown = true;
  });
  connection.onRequest((method) => {
    admit();
    throw new lsp.ResponseError(lsp.ErrorCodes.MethodNotFound, `There is no method ${method}.`);
  });

  const open: OpenDocuments = (path) => documents.all().find(({ uri }) => pathOf(uri) === path);

  /** A broken package.json is already shown as a diagnostic, so a request simply has no answer. */
  function answering<Params extends { textDocument: { uri: string } }, Result>(
    feature: (session: Session, document: TextDocument, params: Params, client: Client, open: OpenDocuments) => Result,
  ): (params: Params) => Result | null {
    return (params) => {
      const { client } = admit();
      const document = documents.get(params.textDocument.uri);
      try {
        return document ? feature(session, document, params, client, open) : null;
      } catch (error) {
        if (error instanceof UsageError) return null;
        throw error;
      }
    };
  }
  connection.onCompletion(answering(complete));
  connection.onHover(answering(hover));
  connection.onDefinition(answering(definition));
  connection.onCodeAction(answering((...request) => codeActions(...request, admit().catchUp)));
  connection.onExecuteCommand(async ({ command, arguments: [edit] = [] }) => {
    if (admit().client.appliesEdits && command === APPLY_EDIT && lsp.WorkspaceEdit.is(edit))
      await connection.workspace.applyEdit(edit);
  });
  connection.listen();
}
