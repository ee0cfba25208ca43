#!/usr/bin/env node
// The root package's command. The build makes it CommonJS, which Node starts sooner than an ES module.
import { join } from "node:path";
import type * as bundled from "./bundled.js";
import { loadCached } from "./code-cache.js";

/** The build puts in the bundle's hash. */
declare const BUILD: string;

/** With fewer, loading `node:v8` costs more than it gains. */
const MANY_FILES = 10;

/**
 * A run of a second is over before heavy inlining pays, and until then the optimiser takes cores from the check.
 * Later versions of Node gain nothing from this, and would complain if the flag were gone.
 */
function inlineLess(): void {
  if (process.versions.node.startsWith("20."))
    process.getBuiltinModule("node:v8").setFlagsFromString("--max-inlined-bytecode-size=40");
}

const { exports: cli, save } = loadCached<typeof bundled>(join(__dirname, "commands.cjs"), BUILD, require);
let hasStarted = false;
cli.whenJobStarts((files) => {
  hasStarted = true;
  // V8 would refuse a cache that was made under another flag.
  if (!save && files >= MANY_FILES) inlineLess();
});
void cli.main(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
  // The cache holds the functions that have run, so `--help` would make a poor one.
  if (!hasStarted) return;
  save?.();
  // Skips the freeing of the heap. Nothing is left to write, except to a Windows console, which takes a stream.
  if (process.platform !== "win32") process.exit();
});
