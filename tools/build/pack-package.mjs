// Packs one package, with those of ours that it needs, into a folder. Usage: npm run pack:package -- NAME FOLDER
import { execFileSync } from "node:child_process";
import console from "node:console";
import { mkdirSync } from "node:fs";
import { resolve } from "node:path";
import process from "node:process";
import { packages } from "./packages.mjs";

const [name, folder] = process.argv.slice(2);
const published = new Map(packages.filter(({ isPrivate }) => !isPrivate).map((one) => [one.name, one]));
if (!published.has(name) || folder === undefined) {
  console.error(`Usage: npm run pack:package -- NAME FOLDER\nThe names are: ${[...published.keys()].join(", ")}`);
  process.exit(2);
}
const needed = new Set([name]);
for (const one of needed) for (const other of published.get(one).imports) needed.add(other);

const destination = resolve(process.env.INIT_CWD ?? ".", folder);
mkdirSync(destination, { recursive: true });
const workspaces = [...needed].flatMap((one) => ["-w", `packages/${one}`]);
const npm = [process.env.npm_execpath, "pack", "--silent", ...workspaces, "--pack-destination", destination];
execFileSync(process.execPath, npm, { stdio: "inherit" });
