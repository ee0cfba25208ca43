import type { Session } from "@n4lint/api";
import { poll, type ObservedDisk } from "@n4lint/workspace";
import * as lsp from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Client } from "./client.js";
import { isManifest } from "./convert.js";
import { pathOf } from "./folders.js";
import { Publisher } from "./publisher.js";

export interface Following {
  /** Takes in what has changed on disk without waiting for the next poll, and returns whether anything has. */
  readonly catchUp: () => boolean;
  readonly stop: () => void;
}

/** Keeps the session in step with the editor and the disk, and publishes diagnostics. */
export function followDocuments(
  connection: lsp.Connection,
  documents: lsp.TextDocuments<TextDocument>,
  session: Session,
  disk: ObservedDisk,
  client: Client,
): Following {
  const publisher = new Publisher(connection, session, client);
  const { folders } = client;
  const takeChanges = (changed: readonly string[]): boolean => {
    if (changed.length === 0) return false;
    session.refresh();
    publisher.refresh();
    return true;
  };
  // An editor's events only spare the wait: it reports no node_modules, and nothing outside of its root.
  const stopPolling = poll(() => disk.changes(), takeChanges);
  const catchUp = (): boolean => takeChanges(disk.changes());
  connection.onDidChangeWatchedFiles(() => void catchUp());
  documents.onDidSave(catchUp);
  connection.onInitialized(() => {
    publisher.refresh();
    if (client.changesFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        for (const { uri } of removed) folders.delete(pathOf(uri));
        for (const { uri } of added) folders.add(pathOf(uri));
        publisher.refresh();
      });
    }
    if (!client.watchesFiles) return;
    // A renamed or deleted folder is one event, which no pattern for files would match.
    connection.client
      .register(lsp.DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: "**/*" }] })
      .catch(() => undefined);
  });

  documents.onDidChangeContent(({ document }) => {
    if (isManifest(document.uri)) return;
    session.setText(pathOf(document.uri), document.getText());
    publisher.edited(document);
  });
  documents.onDidClose(({ document }) => {
    session.setText(pathOf(document.uri), undefined);
    publisher.closed(document.uri);
  });

  const listening = documents.listen(connection);
  const stop = (): void => {
    stopPolling();
    listening.dispose();
    publisher.stop();
  };
  return { catchUp, stop };
}
