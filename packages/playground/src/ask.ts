import type { JOBS } from "./checker.js";

type Jobs = typeof JOBS;

export interface Request {
  readonly job: keyof Jobs;
  readonly input: unknown;
}

/** Absent if the job has failed. */
export type Reply = { readonly result: unknown } | undefined;

/** The limit on work ends any check well before this. */
const PATIENCE_MS = 15_000;

let worker: Worker | undefined;
/** The worker answers in the order in which it is asked. */
const waiting: ((reply: Reply | Error) => void)[] = [];

/** The next job starts a new worker. */
function giveUp(reply: undefined | Error): void {
  worker?.terminate();
  worker = undefined;
  for (const answer of waiting.splice(0)) answer(reply);
}

/** Runs a job in the worker, or else in the page, whose larger stack holds code that is nested up to the parser's limit. */
export async function ask<Job extends keyof Jobs>(
  job: Job,
  input: Parameters<Jobs[Job]>[0],
): Promise<ReturnType<Jobs[Job]>> {
  worker ??= Object.assign(new Worker("worker.js", { type: "module" }), {
    onmessage: ({ data }: MessageEvent<Reply>) => waiting.shift()!(data),
    onerror: () => giveUp(undefined),
  });
  worker.postMessage({ job, input } satisfies Request);
  const timer = setTimeout(() => giveUp(new Error("it gave no answer. The next edit tries again.")), PATIENCE_MS);
  const reply = await new Promise<Reply | Error>((resolve) => waiting.push(resolve));
  clearTimeout(timer);
  if (reply instanceof Error) throw reply;
  const result = reply ? reply.result : (await import("./checker.js")).JOBS[job](input as never);
  return result as ReturnType<Jobs[Job]>;
}
