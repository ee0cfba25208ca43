import { spawnSync } from "node:child_process";
import { compilerJar } from "./install.js";

export interface Build {
  readonly succeeded: boolean;
  readonly log: Buffer;
}

/** The program and arguments that start the reference compiler. It needs Java 17. */
export function n4jsc(args: readonly string[], javaOptions: readonly string[] = []): [string, ...string[]] {
  return ["java", ...javaOptions, "-jar", compilerJar(), ...args];
}

/** Runs `n4jsc compile`. `encoding` is that of its console. */
export function compile(cwd: string, args: readonly string[], encoding = "UTF-8"): Build {
  const [java, ...rest] = n4jsc(["compile", ...args], ["-XX:TieredStopAtLevel=1", `-Dfile.encoding=${encoding}`]);
  const { status, stdout, error } = spawnSync(java, rest, { cwd });
  if (error) throw new Error(`Cannot run Java 17: ${error.message}`);
  return { succeeded: status === 0, log: stdout };
}
