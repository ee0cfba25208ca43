#!/usr/bin/env node
// The root package's command. The build makes it CommonJS, which Node starts sooner than an ES module.
import { join } from "node:path";
import type * as bundled from "./bundled.js";
import { loadCached } from "./code-cache.js";
import { demandNewNode } from "./node-version.js";

/** The build puts in the bundle's hash. */
declare const BUILD: string;

demandNewNode();
const { exports: cli, save } = loadCached<typeof bundled>(join(__dirname, "commands.cjs"), BUILD, require);
void cli.main(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
  // The cache holds the functions that have run, so `--help` would make a poor one.
  if (!cli.hasJobStarted()) return;
  save?.();
  // Skips the freeing of the heap. Nothing is left to write, except to a Windows console, which takes a stream.
  if (process.platform !== "win32") process.exit();
});
