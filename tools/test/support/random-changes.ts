import { existsSync, readFileSync, renameSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { writeFiles, type Case } from "../../compiler/recorded/cases.js";
import { applyEdit, drawEdits } from "../../compiler/differential/edits/draw.js";
import type { Random } from "./random.js";

interface Manifest {
  name?: string;
  types?: string;
  dependencies?: object;
  n4js?: object;
  n4lint?: object;
}

const MANIFEST_CHANGES: readonly ((manifest: Manifest) => Manifest)[] = [
  (manifest) => ({ ...manifest, dependencies: {} }),
  (manifest) => ({ ...manifest, name: "renamed" }),
  (manifest) => ({ ...manifest, types: "elsewhere.d.ts" }),
  (manifest) => ({ ...manifest, n4js: undefined }),
  (manifest) => ({ ...manifest, n4js: { ...manifest.n4js, vendorId: "other" } }),
  (manifest) => ({ ...manifest, n4js: { ...manifest.n4js, projectType: "runtimeLibrary" } }),
  (manifest) => ({ ...manifest, n4js: { ...manifest.n4js, sources: { test: ["src"] } } }),
  (manifest) => ({ ...manifest, n4lint: { profile: "spec" } }),
  (manifest) => ({ ...manifest, n4lint: { severity: { "CLF_*": "warning" } } }),
];

/** Makes one change to the project in `folder`, whose files are `names`. Returns a function that takes it back. */
export function changeAtRandom(folder: string, names: readonly string[], random: Random): () => void {
  const name = random.pick(names);
  const path = join(folder, name);
  if (!existsSync(path)) return () => undefined;
  if (random.chance(0.1) && name.includes("/")) {
    const [from, to] = [dirname(path), `${dirname(path)}-moved`];
    renameSync(from, to);
    return () => renameSync(to, from);
  }
  const [before, { atime, mtime }] = [readFileSync(path, "utf8"), statSync(path)];
  if (random.chance(0.2)) {
    rmSync(path);
  } else {
    writeFileSync(path, changeText(name, before, random));
    // A deleted annotation leaves spaces, so neither the size nor the time tells of it.
    utimesSync(path, atime, mtime);
  }
  return () => writeFiles(folder, { [name]: before });
}

function changeText(name: string, text: string, random: Random): string {
  if (name.endsWith(".json"))
    return random.chance(0.1) || text.includes("/* ")
      ? "{"
      : JSON.stringify(random.pick(MANIFEST_CHANGES)(JSON.parse(text) as Manifest));
  if (random.chance(0.2)) return text.replaceAll("export ", "       ");
  if (random.chance(0.2)) return text.replace(/@@?\w+/g, (annotation) => " ".repeat(annotation.length));
  if (random.chance(0.1)) return `\n${text}`;
  const alone: Case = { id: "", files: { [name]: text }, expected: [] };
  const [edit] = drawEdits([alone], 1, random);
  return edit ? applyEdit(edit).files[name]! : "";
}
