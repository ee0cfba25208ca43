import { LineIndex } from "@n4lint/diagnostics";
import type { Module } from "@n4lint/model";

const indexes = new WeakMap<Module, LineIndex>();

/** For a message or a help that names a line. */
export function lineOf(module: Module, offset: number): number {
  // Reading the text each time puts it into the record of each check.
  const { text } = module;
  if (!indexes.has(module)) indexes.set(module, new LineIndex(text));
  return indexes.get(module)!.positionAt(offset).line;
}
