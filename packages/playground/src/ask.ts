import type { JOBS } from "./checker.js";

type Jobs = typeof JOBS;

export interface Request {
  readonly job: keyof Jobs;
  readonly input: unknown;
}

/** Absent if the job has failed. */
export type Reply = { readonly result: unknown } | undefined;

const worker = new Worker("worker.js", { type: "module" });
let isWorking = true;
/** The worker answers in the order in which it is asked. */
const waiting: ((reply: Reply) => void)[] = [];
worker.onmessage = ({ data }: MessageEvent<Reply>): void => waiting.shift()!(data);
worker.onerror = (): void => {
  isWorking = false;
  for (const answer of waiting.splice(0)) answer(undefined);
};

/** Runs a job in the worker, or else in the page, whose larger stack holds code that is nested up to the parser's limit. */
export async function ask<Job extends keyof Jobs>(
  job: Job,
  input: Parameters<Jobs[Job]>[0],
): Promise<ReturnType<Jobs[Job]>> {
  worker.postMessage({ job, input } satisfies Request);
  const reply = isWorking ? await new Promise<Reply>((resolve) => waiting.push(resolve)) : undefined;
  const result = reply ? reply.result : (await import("./checker.js")).JOBS[job](input as never);
  return result as ReturnType<Jobs[Job]>;
}
