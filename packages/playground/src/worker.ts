import { JOBS } from "./checker.js";
import type { Reply, Request } from "./ask.js";

onmessage = ({ data: { job, input } }: MessageEvent<Request>): void => {
  let reply: Reply;
  try {
    reply = { result: JOBS[job](input as never) };
  } catch (error) {
    reply = { failure: (error as Error).message };
  }
  postMessage(reply);
};
