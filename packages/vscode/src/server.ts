import { startServer } from "@n4lint/lsp";

/** The build puts in the extension's version. */
declare const VERSION: string;

startServer(VERSION);
