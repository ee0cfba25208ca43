import { pathToFileURL } from "node:url";
import { plainText } from "@n4lint/diagnostics";
import {
  CompletionItemKind,
  CompletionItemTag,
  MarkupKind,
  type InitializeParams,
  type MarkupContent,
} from "vscode-languageserver";
import { Folders, pathOf } from "./folders.js";

/** What the editor has said that it can do. */
export interface Client {
  readonly folders: Folders;
  readonly relatedInformation: boolean;
  readonly changesFolders: boolean;
  readonly watchesFiles: boolean;
  readonly snippets: boolean;
  readonly completionKind: (kind: CompletionItemKind) => CompletionItemKind | undefined;
  readonly marksDeprecated: boolean;
  readonly appliesEdits: boolean;
  /** It refuses an edit that was made for another version of a document. */
  readonly checksVersions: boolean;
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
  const kinds = textDocument?.completion?.completionItemKind?.valueSet;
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
    // A client that lists no kinds knows those of the protocol's first version.
    completionKind: (kind) => ((kinds?.includes(kind) ?? kind <= CompletionItemKind.Reference) ? kind : undefined),
    marksDeprecated: completion?.tagSupport?.valueSet.includes(CompletionItemTag.Deprecated) === true,
    appliesEdits: workspace?.applyEdit === true,
    checksVersions: workspace?.workspaceEdit?.documentChanges === true,
    codeActionLiterals: textDocument?.codeAction?.codeActionLiteralSupport !== undefined,
    hover: markupFor(textDocument?.hover?.contentFormat),
    documentation: markupFor(completion?.documentationFormat),
    rulesFolder: typeof rulesFolder === "string" ? rulesFolder : undefined,
  };
}
