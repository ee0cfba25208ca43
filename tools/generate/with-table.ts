import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import type * as users from "./table-users.js";

/** Loads n4lint with new constants in place of the generated ones, which are not overwritten until all is well. */
export async function loadWithTable(constants: string): Promise<typeof users> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL("table-users.ts", import.meta.url))],
    bundle: true,
    format: "esm",
    conditions: ["n4lint-source"],
    write: false,
    plugins: [
      {
        name: "new-table",
        setup: (bundler) =>
          bundler.onLoad({ filter: /generated.annotations\.ts$/ }, () => ({ contents: constants, loader: "ts" })),
      },
    ],
  });
  return (await import(`data:text/javascript,${encodeURIComponent(outputFiles[0]!.text)}`)) as typeof users;
}
