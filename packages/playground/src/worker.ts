import { JOBS } from "./checker.js";
import type { Reply, Request } from "./ask.js";

onmessage = ({ data: { job, input } }: MessageEvent<Request>): void => {
  try {
    postMessage({ result: JOBS[job](input as never) } satisfies Reply);
  } catch {
    // The page tries again, and reports a failure.
    postMessage(undefined satisfies Reply);
  }
};
