// What the packages' own package.json files say, for the build and for ESLint.
import { readdirSync, readFileSync } from "node:fs";
import { URL } from "node:url";

const PACKAGES = new URL("../../packages/", import.meta.url);

export const packages = readdirSync(PACKAGES).map((name) => {
  const manifest = JSON.parse(readFileSync(new URL(`${name}/package.json`, PACKAGES), "utf8"));
  // A private package is bundled, so all that it needs are devDependencies.
  const needed = Object.keys((manifest.private ? manifest.devDependencies : manifest.dependencies) ?? {});
  return {
    name,
    isPrivate: manifest.private === true,
    runsInBrowser: manifest.nx.tags?.includes("browser") === true,
    imports: needed.flatMap((one) => /^@n4lint\/(.+)/.exec(one)?.[1] ?? []),
  };
});
