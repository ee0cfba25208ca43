import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse, walk, type Node } from "@n4lint/parser";
import { writeFiles } from "../../compiler/recorded/cases.js";
import { Random } from "./random.js";
import { folder } from "./sandbox.js";

/** The N4JS libraries that are installed under `from` as one workspace, each under a vendor of its own. */
export function publishedProjects(edit: (text: string, library: string) => string, from = "node_modules"): string {
  const root = folder();
  writeFiles(root, {
    "package.json": JSON.stringify({ name: "published", private: true, workspaces: ["packages/*"] }),
  });
  mkdirSync(join(root, "node_modules"));
  for (const name of readdirSync(from).filter((one) => existsSync(join(from, one, "package.json")))) {
    const manifest = JSON.parse(readFileSync(join(from, name, "package.json"), "utf8")) as { n4js?: object };
    if (!manifest.n4js) continue;
    const copy = join(root, "packages", name);
    cpSync(join(from, name), copy, { recursive: true, filter: (path) => !path.endsWith(join(name, "node_modules")) });
    symlinkSync(copy, join(root, "node_modules", name));
    writeFileSync(
      join(copy, "package.json"),
      JSON.stringify({ ...manifest, n4js: { ...manifest.n4js, vendorId: name } }),
    );
    for (const file of readdirSync(copy, { recursive: true, encoding: "utf8" }).sort())
      if (/\.n4jsd?$/.test(file)) writeFileSync(join(copy, file), edit(readFileSync(join(copy, file), "utf8"), name));
  }
  return root;
}

function markFor(node: Node, parent: Node | undefined, random: Random): string {
  const modifiers = "modifiers" in node ? node.modifiers : [];
  const isOpen = modifiers.includes("public") || modifiers.includes("protected");
  if (!/^(?:Field|Method|Getter|Setter)Declaration$/.test(node.type) || !/^(?:Class|Interface)/.test(parent!.type))
    return "";
  const mayBeFinal = node.type === "FieldDeclaration" && !modifiers.includes("const");
  return (mayBeFinal ? random.maybe(0.4, "@Final ") : "") + (isOpen ? random.maybe(0.3, "@Internal ") : "");
}

/** An edit that marks members with @Final and @Internal at random. The compiler's own runtime stays as it is. */
export function randomMarks(seed: number): (text: string, library: string) => string {
  const random = new Random(seed);
  return (text, library) => {
    const { tree } = parse(text);
    if (!tree || library === "n4js-runtime") return text;
    let [marked, copied] = ["", 0];
    walk(tree, {
      enter(node, parent) {
        const mark = markFor(node, parent, random);
        if (mark) [marked, copied] = [marked + text.slice(copied, node.start) + mark, node.start];
      },
    });
    return marked + text.slice(copied);
  };
}
