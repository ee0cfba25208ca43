/** With fewer files, loading `node:v8` costs more than it gains. */
const MIN_FILES = 10;

/**
 * A run of a second is over before heavy inlining pays, and before the young generation has doubled its way up. In a
 * shorter one, most optimised code comes too late. These flags are mere budgets, and so safe to change in a running
 * process. `--max-inlined-bytecode-size` is not: a compilation that is under way crashes on it.
 */
const FLAGS = [
  { name: "--max-inlined-bytecode-size-cumulative", tuned: 100, usual: 920, maxFiles: Infinity },
  { name: "--semi-space-growth-factor", tuned: 16, usual: 2, maxFiles: Infinity },
  { name: "--interrupt-budget", tuned: 270_000, usual: 67_584, maxFiles: 250 },
] as const;

let isTuned = false;

function setFlag(name: string, value: number): void {
  process.getBuiltinModule("node:v8").setFlagsFromString(`${name}=${value}`);
}

/** Only Node 20 is tuned, since later versions have other compilers and would complain if a flag were gone. */
export function tuneV8For(files: number): void {
  if (isTuned || files < MIN_FILES || !process.versions.node.startsWith("20.")) return;
  isTuned = true;
  for (const { name, tuned, maxFiles } of FLAGS) if (files <= maxFiles) setFlag(name, tuned);
}

/** V8 refuses a code cache that was made under other flags than a new process has. */
export function untuneV8(): void {
  if (isTuned) for (const { name, usual } of FLAGS) setFlag(name, usual);
}
