import { Uri, type ExtensionContext } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  client = new LanguageClient(
    "n4lint",
    { module: context.asAbsolutePath("server/server.cjs"), transport: TransportKind.stdio },
    {
      // By pattern too, whatever language id another extension gives these files.
      documentSelector: [
        { scheme: "file", pattern: "**/*.{n4js,n4jsx,n4jsd}" },
        { scheme: "file", language: "n4js" },
        { scheme: "untitled", language: "n4js" },
      ],
      initializationOptions: { rulesFolder: Uri.joinPath(context.extensionUri, "rules").toString() },
    },
  );
  await client.start();
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
