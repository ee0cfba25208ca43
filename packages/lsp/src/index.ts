import { Session, UsageError } from "@n4lint/api";
import * as lsp from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { isManifest, pathOf } from "./convert.js";
import { ManifestWatcher } from "./manifest-watcher.js";
import { codeActions, complete, FIX_ALL, hover } from "./features.js";
import { Publisher } from "./publisher.js";

const WATCHED = ["**/package.json", "**/{manifest.n4mf,pnpm-workspace.yaml}", "**/*.{n4js,n4jsx,n4jsd,d.ts}"];

/** Serves the Language Server Protocol on stdin and stdout, until the client ends it. */
export function startServer(version: string): void {
  const connection = lsp.createConnection(process.stdin, process.stdout);
  const documents = new lsp.TextDocuments(TextDocument);
  const session = new Session();
  const publisher = new Publisher(connection, documents, session);
  const refresh = (): void => {
    session.refresh();
    publisher.recheckAll();
  };
  let fallbackWatcher: ManifestWatcher | undefined;

  connection.onInitialize(({ capabilities }) => {
    if (!capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration)
      fallbackWatcher = new ManifestWatcher(refresh);
    return {
      serverInfo: { name: "n4lint", version },
      capabilities: {
        textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
        completionProvider: { triggerCharacters: ["@"] },
        hoverProvider: true,
        codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix, FIX_ALL] },
      },
    };
  });
  connection.onInitialized(() => {
    if (fallbackWatcher) return;
    connection.client
      .register(lsp.DidChangeWatchedFilesNotification.type, {
        watchers: WATCHED.map((globPattern) => ({ globPattern })),
      })
      .catch(() => (fallbackWatcher = new ManifestWatcher(refresh)));
  });
  connection.onDidChangeWatchedFiles(({ changes }) => {
    // Saving an open document tells nothing new.
    if (changes.some(({ uri, type }) => type !== lsp.FileChangeType.Changed || isManifest(uri) || !documents.get(uri)))
      refresh();
  });

  documents.onDidOpen(({ document }) => fallbackWatcher?.cover(pathOf(document.uri)));
  documents.onDidChangeContent(({ document }) => {
    if (isManifest(document.uri)) return;
    session.setText(pathOf(document.uri), document.getText());
    publisher.edited(document);
  });
  // Without a watcher in the client, a save is the moment to notice what else has changed on disk.
  documents.onDidSave(({ document }) => (fallbackWatcher || isManifest(document.uri)) && refresh());
  documents.onDidClose(({ document }) => {
    session.setText(pathOf(document.uri), undefined);
    publisher.closed(document.uri);
  });

  /** A broken package.json is already shown as a diagnostic, so a request simply has no answer. */
  function answering<Params extends { textDocument: { uri: string } }, Result>(
    feature: (session: Session, document: TextDocument, params: Params) => Result,
  ): (params: Params) => Result | null {
    return (params) => {
      const document = documents.get(params.textDocument.uri);
      try {
        return document ? feature(session, document, params) : null;
      } catch (error) {
        if (error instanceof UsageError) return null;
        throw error;
      }
    };
  }
  connection.onCompletion(answering(complete));
  connection.onHover(answering(hover));
  connection.onCodeAction(answering(codeActions));

  documents.listen(connection);
  connection.listen();
}
