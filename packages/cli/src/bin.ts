#!/usr/bin/env node
import { readPlainArguments } from "./plain-arguments.js";

const args = process.argv.slice(2);
const plain = readPlainArguments(args);
if (plain) void import("./plain-check.js").then(({ runPlainCheck }) => runPlainCheck(plain)).then(exitSoon);
else void import("./index.js").then(({ main }) => main(args)).then((code) => (process.exitCode = code));

/** Skips the freeing of the heap. Nothing is left to write, except to a Windows console, which takes a stream. */
function exitSoon(code: number): void {
  process.exitCode = code;
  if (process.platform !== "win32") process.exit();
}
