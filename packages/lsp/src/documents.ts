import type { Session } from "@n4lint/api";
import * as lsp from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Client } from "./client.js";
import { isManifest, pathOf } from "./convert.js";
import { ManifestWatcher } from "./manifest-watcher.js";
import { Publisher } from "./publisher.js";

const WATCHED = ["**/package.json", "**/{manifest.n4mf,pnpm-workspace.yaml}", "**/*.{n4js,n4jsx,n4jsd,d.ts}"];

/** Keeps the session in step with the editor and the disk, and publishes diagnostics. Returns a function that ends it. */
export function followDocuments(
  connection: lsp.Connection,
  documents: lsp.TextDocuments<TextDocument>,
  session: Session,
  client: Client,
): () => void {
  const publisher = new Publisher(connection, documents, session, client);
  const refresh = (): void => {
    session.refresh();
    publisher.recheckAll();
  };
  let fallbackWatcher = client.watchesFiles ? undefined : new ManifestWatcher(refresh);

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

  const listening = documents.listen(connection);
  return () => {
    listening.dispose();
    publisher.stop();
  };
}
