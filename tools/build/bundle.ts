import { build, type BuildOptions, type Metafile } from "esbuild";

/** What all calls of `bundle` have taken in. */
export const bundled: Metafile[] = [];

/** One file of CommonJS for Node, in ASCII. */
export async function bundle(entry: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    platform: "node",
    target: "node20",
    format: "cjs",
    // Code from V8's cache cannot call `import()`.
    supported: { "dynamic-import": false },
    minify: true,
    logLevel: "warning",
    ...options,
    define: { "import.meta.url": "__filename", ...options.define },
    write: false,
    metafile: true,
  });
  bundled.push(metafile);
  // esbuild escapes all but regular expressions, and one wide character makes V8 store and scan the whole text wide.
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return outputFiles[0]!.text.replace(/[\x80-\uffff]/g, escape);
}
