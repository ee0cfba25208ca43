// Writes the files that derive from spec-data/ and from the rules, and builds. --check only compares.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { format } from "prettier";
import { DataFile, InvalidData } from "./read-data.js";
import { annotationConstants, builtInConstants, editorSchema, readTable, signatureConstants } from "./table.js";
import { textMateGrammar } from "./text-mate.js";
import { treePage } from "./tree-page.js";
import { loadWithTable } from "./with-table.js";

async function generate(checkOnly: boolean): Promise<void> {
  const file = new DataFile("spec-data/annotations.json");
  const table = readTable(file);
  const constants = annotationConstants(table);
  const { annotationsPage, exampleMistakes, rulesPage } = await loadWithTable(constants);
  const mistakes = exampleMistakes();
  if (mistakes.length > 0) throw file.refuse(mistakes);

  const outputs = {
    "packages/spec/src/generated/annotations.ts": constants,
    "packages/spec/src/generated/built-ins.ts": builtInConstants(),
    "packages/spec/src/generated/signatures.ts": signatureConstants(),
    "spec-data/annotations.schema.json": editorSchema(),
    "packages/vscode/n4js.tmLanguage.json": textMateGrammar(table),
    "docs/annotations.md": annotationsPage(table),
    "docs/rules.md": rulesPage(),
    "docs/syntax-tree.md": treePage(),
  };
  for (const [filepath, draft] of Object.entries(outputs)) {
    const text = await format(draft, { filepath, printWidth: 120 });
    if (existsSync(filepath) && readFileSync(filepath, "utf8") === text) continue;
    if (checkOnly) {
      console.error(`${filepath} is out of date. Run: npm run generate`);
      process.exitCode = 1;
    } else {
      mkdirSync(dirname(filepath), { recursive: true });
      writeFileSync(filepath, text);
      console.log(`Wrote ${filepath}`);
    }
  }
  // The CLI runs from dist/, so it knows a new row only after a build.
  if (!checkOnly && existsSync("tools/build"))
    process.exitCode = spawnSync("npm run --silent build", { shell: true, stdio: "inherit" }).status ?? 1;
}

try {
  await generate(process.argv.includes("--check"));
} catch (error) {
  if (!(error instanceof InvalidData)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
