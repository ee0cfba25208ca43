// Writes all files of the VS Code extension, with the server and a page for each rule, into its dist/.
import { readFileSync, rmSync } from "node:fs";
import { explain } from "@n4lint/api";
import { listCodes } from "@n4lint/rules";
import { bundle, bundled } from "./bundle.js";
import { NOTICES, noticesFor } from "./notices.js";
import { writeFiles } from "../compiler/recorded/cases.js";

const SOURCE = "packages/vscode";
const TARGET = `${SOURCE}/dist`;
const COPIED = ["README.md", "language-configuration.json", "n4js.tmLanguage.json"];
/** The server requires these by name when it first needs them. */
const LOADED_LATE = [
  "@n4lint/dts",
  ...["encoding", "single-byte", "multi-byte"].map((one) => `@exodus/bytes/${one}.js`),
  "yaml",
];

const manifest = JSON.parse(readFileSync(`${SOURCE}/package.json`, "utf8")) as { version: string };
const options = {
  conditions: ["n4lint-source"],
  external: ["vscode"],
  define: { VERSION: JSON.stringify(manifest.version) },
};
rmSync(TARGET, { recursive: true, force: true });
writeFiles(TARGET, {
  "package.json": JSON.stringify({
    ...manifest,
    main: "./extension.cjs",
    type: undefined,
    devDependencies: undefined,
    nx: undefined,
  }),
  ".vscodeignore": "",
  ...Object.fromEntries(COPIED.map((name) => [name, readFileSync(`${SOURCE}/${name}`)])),
  LICENSE: readFileSync("LICENSE"),
  "extension.cjs": await bundle(`${SOURCE}/src/extension.ts`, options),
  "server/server.cjs": await bundle(`${SOURCE}/src/server.ts`, options),
  ...Object.fromEntries(listCodes().map((code) => [`rules/${code}.md`, `${explain(code)}\n`])),
});
for (const name of LOADED_LATE) writeFiles(TARGET, { [`server/node_modules/${name}.js`]: await bundle(name, options) });
writeFiles(TARGET, { [NOTICES]: noticesFor(bundled) });
