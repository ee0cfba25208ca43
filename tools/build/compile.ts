import { readdirSync, rmSync } from "node:fs";
import ts from "typescript";

/**
 * Writes JavaScript and declarations into the dist/ of each named package, as its own `build` script would. One program
 * for all takes a fifth of the time. Checking types is left to `npm run typecheck`.
 */
export function compilePackages(names: readonly string[]): void {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (problem: ts.Diagnostic) => fail([problem]) };
  const overrides = { noEmit: false, noCheck: true, rootDir: "packages", outDir: "packages" };
  const { options } = ts.getParsedCommandLineOfConfigFile("tsconfig.json", overrides, host)!;
  const files = names.flatMap((name) =>
    readdirSync(`packages/${name}/src`, { recursive: true, encoding: "utf8" })
      .filter((entry) => /\.c?ts$/.test(entry))
      .map((entry) => `packages/${name}/src/${entry}`),
  );
  const program = ts.createProgram(files, options);
  if (program.getSyntacticDiagnostics().length > 0) fail(program.getSyntacticDiagnostics());
  for (const name of names) rmSync(`packages/${name}/dist`, { recursive: true, force: true });
  const { diagnostics } = program.emit(undefined, (path, text) =>
    ts.sys.writeFile(path.replace(/^(packages\/[^/]+)\/src\//, "$1/dist/"), text),
  );
  if (diagnostics.length > 0) fail(diagnostics);
}

function fail(diagnostics: readonly ts.Diagnostic[]): never {
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => ".", getNewLine: () => "\n" };
  console.error(ts.formatDiagnostics(diagnostics, host));
  process.exit(1);
}
