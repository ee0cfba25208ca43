import type * as ts from "@babel/types";

/** By where a declared name starts in a translation, where it stands in the .d.ts file. */
export type Origins = ReadonlyMap<number, { readonly start: number; readonly end: number }>;

/**
 * Goes before a declared name while a translation is put together. Users' text cannot hold it, since strings are
 * escaped.
 */
export function originMark({ start, end }: ts.Node): string {
  return `\0${start},${end}\0`;
}

/** Takes the marks out of a translation. */
export function extractOrigins(marked: string): { text: string; origins: Origins } {
  const origins = new Map<number, { start: number; end: number }>();
  let text = "";
  marked.split("\0").forEach((piece, index) => {
    if (index % 2 === 0) return void (text += piece);
    const [start, end] = piece.split(",").map(Number) as [number, number];
    origins.set(text.length, { start, end });
  });
  return { text, origins };
}
