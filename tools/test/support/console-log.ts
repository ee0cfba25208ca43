export const verdict = (bug: number): string =>
  `No matching error found, apparently bug IDEBUG-${bug} has been fixed or does not occur here.`;

/** The compiler's console output, from each file's lines such as `ERR 1:2 message`. */
export function consoleLog(issuesByFile: Record<string, string[]>): string {
  const bar = " 100%  0ERR  0WRN  package.json\r";
  const progress = Object.keys(issuesByFile).map((file) => ` 50%  0ERR  0WRN  ${file}\r`);
  const lines = Object.entries(issuesByFile).flatMap(([file, issues]) =>
    issues.length > 0 ? [file, ...issues.map((issue) => `  ${issue}`)] : [],
  );
  const errors = lines.filter((line) => line.startsWith("  ERR")).length;
  const totals = `Compile results - Generated: 0, Deleted: 0, Errors: ${errors}, Warnings: 0, Duration: 1 s`;
  return `n4jsc version 0.37.9\n${progress.join("")}${[...lines, "Full build done. (1 s)", totals].map((line) => `${bar}${line}\n`).join("")}`;
}
