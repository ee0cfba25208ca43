// Writes the files that derive from spec-data/ and from the rules, under the working directory. --check only compares.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { format } from "prettier";
import { annotationsPage } from "./annotations-page.js";
import { rulesPage } from "./rules-page.js";
import { annotationConstants, builtInConstants, editorSchema, InvalidData, readTable } from "./table.js";

async function generate(checkOnly: boolean): Promise<void> {
  const table = readTable();
  const outputs = {
    "packages/spec/src/generated/annotations.ts": annotationConstants(table),
    "packages/spec/src/generated/built-ins.ts": builtInConstants(),
    "spec-data/annotations.schema.json": editorSchema(),
    "docs/annotations.md": annotationsPage(table),
    "docs/rules.md": rulesPage(),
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
}

try {
  await generate(process.argv.includes("--check"));
} catch (error) {
  if (!(error instanceof InvalidData)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
