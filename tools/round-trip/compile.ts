import { spawnSync } from "node:child_process";
import { compilerJar } from "../compiler/install.js";

export interface Build {
  readonly succeeded: boolean;
  readonly log: Buffer;
}

/** Runs `n4jsc compile`. `encoding` is that of its console. */
export function compile(cwd: string, args: readonly string[], encoding = "UTF-8"): Build {
  const java = ["-XX:TieredStopAtLevel=1", `-Dfile.encoding=${encoding}`, "-jar", compilerJar()];
  const { status, stdout, error } = spawnSync("java", [...java, "compile", ...args], { cwd });
  if (error) throw new Error(`Cannot run Java 17: ${error.message}`);
  return { succeeded: status === 0, log: stdout };
}
