import { pathToFileURL } from "node:url";
import { plainText } from "@n4lint/diagnostics";
import { MarkupKind, type InitializeParams, type MarkupContent } from "vscode-languageserver";
import { Folders, pathOf } from "./folders.js";

/** What the editor has said that it can do. */
export interface Client {
  readonly folders: Folders;
  readonly relatedInformation: boolean;
  readonly changesFolders: boolean;
  readonly watchesFiles: boolean;
  readonly snippets: boolean;
  /** Otherwise it takes only commands. */
  readonly codeActionLiterals: boolean;
  readonly hover: (markdown: string) => MarkupContent;
  readonly documentation: (markdown: string) => MarkupContent;
  /** The URI of a folder that has a `CODE.md` for each rule. */
  readonly rulesFolder: string | undefined;
}

function markupFor(formats: readonly MarkupKind[] = []): (markdown: string) => MarkupContent {
  return (value) =>
    formats[0] === MarkupKind.Markdown || (formats.length > 0 && !formats.includes(MarkupKind.PlainText))
      ? { kind: MarkupKind.Markdown, value }
      : { kind: MarkupKind.PlainText, value: plainText(value) };
}

export function describeClient(parameters: InitializeParams): Client {
  const { workspace, textDocument } = parameters.capabilities;
  const completion = textDocument?.completion?.completionItem;
  const { rulesFolder } = (parameters.initializationOptions ?? {}) as { rulesFolder?: unknown };
  const { workspaceFolders, rootUri, rootPath } = parameters;
  const root = rootUri ?? (rootPath && pathToFileURL(rootPath).href);
  const folders = new Folders();
  for (const uri of workspaceFolders?.length ? workspaceFolders.map((one) => one.uri) : root ? [root] : [])
    folders.add(pathOf(uri));
  return {
    folders,
    relatedInformation: textDocument?.publishDiagnostics?.relatedInformation === true,
    changesFolders: workspace?.workspaceFolders === true,
    // Without a root, Neovim offers to watch files and then watches none.
    watchesFiles: folders.paths.length > 0 && workspace?.didChangeWatchedFiles?.dynamicRegistration === true,
    snippets: completion?.snippetSupport === true,
    codeActionLiterals: textDocument?.codeAction?.codeActionLiteralSupport !== undefined,
    hover: markupFor(textDocument?.hover?.contentFormat),
    documentation: markupFor(completion?.documentationFormat),
    rulesFolder: typeof rulesFolder === "string" ? rulesFolder : undefined,
  };
}
