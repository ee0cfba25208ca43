// Serves the playground on this computer only, or with --build writes its files.
import { rmSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { context } from "esbuild";
import { NOTICES, noticesFor } from "./notices.js";

const { values } = parseArgs({ options: { build: { type: "boolean" }, port: { type: "string" } } });
const outdir = "packages/playground/dist";
rmSync(outdir, { recursive: true, force: true });
const builder = await context({
  entryPoints: ["src/main.ts", "src/worker.ts", "index.html", "style.css"].map((file) => `packages/playground/${file}`),
  entryNames: "[name]",
  loader: { ".html": "copy", ".n4js": "text" },
  conditions: ["n4lint-source"],
  bundle: true,
  format: "esm",
  // The page loads the worker's code only if the worker fails.
  splitting: true,
  minify: true,
  metafile: true,
  outdir,
});
const { metafile } = await builder.rebuild();
writeFileSync(`${outdir}/${NOTICES}`, noticesFor([metafile]));
if (values.build) {
  await builder.dispose();
  console.log(`Wrote ${outdir}`);
} else {
  const { port } = await builder.serve({
    host: "127.0.0.1",
    servedir: outdir,
    ...(values.port && { port: Number(values.port) }),
  });
  console.log(`The playground is at http://127.0.0.1:${port}/`);
}
