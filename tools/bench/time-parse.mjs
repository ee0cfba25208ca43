// Prints how long a parser takes for its first call in this process, and the median of its later calls.
import { readFileSync } from "node:fs";
import { argv, stdout } from "node:process";
import { performance } from "node:perf_hooks";

const [library, file] = argv.slice(2);
const { parse } = await import(library);
const text = readFileSync(file, "utf8");
const times = Array.from({ length: 60 }, () => {
  const started = performance.now();
  const { errors } = parse(text, { ecmaVersion: 2020 });
  if (errors?.length > 0) throw new Error(errors[0].message);
  return performance.now() - started;
});
stdout.write(JSON.stringify({ cold: times[0], warm: times.slice(20).sort((a, b) => a - b)[20] }));
