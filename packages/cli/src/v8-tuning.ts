/** With fewer, loading `node:v8` costs more than it gains. */
const MANY_FILES = 10;

/**
 * A run of a second is over before heavy inlining pays, and before the young generation has doubled its way up.
 * Both flags are mere budgets, and so safe to change in a running process. `--max-inlined-bytecode-size` is not: a
 * compilation that is under way crashes on it.
 */
const FLAGS = [
  { name: "--max-inlined-bytecode-size-cumulative", tuned: 100, usual: 920 },
  { name: "--semi-space-growth-factor", tuned: 16, usual: 2 },
] as const;

let isTuned = false;

function setFlags(to: "tuned" | "usual"): void {
  for (const flag of FLAGS) process.getBuiltinModule("node:v8").setFlagsFromString(`${flag.name}=${flag[to]}`);
  isTuned = to === "tuned";
}

/** Only Node 20 is tuned, since later versions have other compilers and would complain if a flag were gone. */
export function tuneV8For(files: number): void {
  if (!isTuned && files >= MANY_FILES && process.versions.node.startsWith("20.")) setFlags("tuned");
}

/** V8 refuses a code cache that was made under other flags than a new process has. */
export function untuneV8(): void {
  if (isTuned) setFlags("usual");
}
