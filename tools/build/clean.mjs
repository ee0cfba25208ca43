// tsc leaves the output of a source file that is gone.
import { rmSync } from "node:fs";
import process from "node:process";

rmSync(process.argv[2], { recursive: true, force: true });
