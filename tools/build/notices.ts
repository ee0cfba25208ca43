import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Metafile } from "esbuild";

export const NOTICES = "THIRD-PARTY-NOTICES.txt";

/** The licence of each package of which a bundle holds code. Throws if one has no such file. */
export function noticesFor(metafiles: readonly Metafile[]): string {
  const inputs = metafiles.flatMap(({ outputs }) => Object.values(outputs).flatMap((one) => Object.keys(one.inputs)));
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  const sections = [...folders].map((folder) => {
    const read = (name: string): string => readFileSync(join(folder, name), "utf8").trim();
    const { name, version } = JSON.parse(read("package.json")) as { name: string; version: string };
    const files = readdirSync(folder).filter((file) => /^(?:licen[cs]e|notice|thirdpartynotices)/i.test(file));
    if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file to ship with it.`);
    return [`${name} ${version}`, ...files.map(read)].join("\n\n");
  });
  const heading = "The bundled files beside this one hold code of the following packages.";
  return `${[heading, ...new Set(sections.sort())].join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
}
