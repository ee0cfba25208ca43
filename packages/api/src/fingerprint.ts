import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { digestOf } from "@n4lint/workspace";

let fingerprint: string | undefined;

/**
 * A hash of the code that is running, the annotation table included. A version number would miss a build with another
 * table.
 */
export function codeFingerprint(): string {
  const url = import.meta.url;
  // In the bundle of the CLI, `url` is a path.
  const entry = url.startsWith("file:") ? process.getBuiltinModule("node:url").fileURLToPath(url) : url;
  return (fingerprint ??= digestOf(
    [process.version, ...codeFilesFrom(entry).map((file) => digestOf(readFileSync(file)))].join(),
  ));
}

/** The bundles beside `entry`, or else the code of its package and of all n4lint packages that this depends on. */
function codeFilesFrom(entry: string): string[] {
  if (entry.endsWith(".cjs")) return filesIn(dirname(entry), /\.cjs$/, false);
  const entries = new Set([entry]);
  const files: string[] = [];
  for (const one of entries) {
    let code = dirname(one);
    while (!existsSync(join(code, "../package.json")) && dirname(code) !== code) code = dirname(code);
    const { dependencies = {} } = JSON.parse(readFileSync(join(code, "../package.json"), "utf8")) as {
      dependencies?: object;
    };
    const { resolve } = process.getBuiltinModule("node:module").createRequire(one);
    for (const name of Object.keys(dependencies)) if (name.startsWith("@n4lint/")) entries.add(resolve(name));
    files.push(...filesIn(code, /(?<!\.d)\.[jt]s$/, true));
  }
  return files;
}

function filesIn(folder: string, pattern: RegExp, recursive: boolean): string[] {
  const names = readdirSync(folder, { recursive, encoding: "utf8" }).filter((name) => pattern.test(name));
  return names.sort().map((name) => join(folder, name));
}
