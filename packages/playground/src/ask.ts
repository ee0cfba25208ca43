import type { JOBS } from "./checker.js";

type Jobs = typeof JOBS;

export interface Request {
  readonly job: keyof Jobs;
  readonly input: unknown;
}

export type Reply = { readonly result: unknown } | { readonly failure: string };

const worker = new Worker("worker.js");
/** The worker answers in the order in which it is asked. */
const waiting: ((reply: Reply) => void)[] = [];
worker.onmessage = ({ data }: MessageEvent<Reply>): void => waiting.shift()!(data);

/** Runs a job in the worker. */
export async function ask<Job extends keyof Jobs>(
  job: Job,
  input: Parameters<Jobs[Job]>[0],
): Promise<ReturnType<Jobs[Job]>> {
  worker.postMessage({ job, input } satisfies Request);
  const reply = await new Promise<Reply>((resolve) => waiting.push(resolve));
  if ("failure" in reply) throw new Error(reply.failure);
  return reply.result as ReturnType<Jobs[Job]>;
}
