/** The signals that end a process and that it can put off. */
const ENDING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

type Signal = (typeof ENDING_SIGNALS)[number];
type Listener = ((signal: Signal) => void) | undefined;

const running = new Set<{ readonly onSignal: Listener }>();
let received: Signal | undefined;

function note(signal: Signal): void {
  received ??= signal;
  for (const { onSignal } of running) onSignal?.(signal);
}

function listenFor(work: { readonly onSignal: Listener }): void {
  if (running.size === 0) for (const signal of ENDING_SIGNALS) process.on(signal, note);
  running.add(work);
}

const FOR_GOOD = { onSignal: undefined };

/** From now on a signal ends each write instead of the process, so that a command can name the files that it has left alone. */
export function putOffSignalsForGood(): void {
  listenFor(FOR_GOOD);
}

/** Listeners run in the poll phase, which lies between two immediates. */
const delivered = (): Promise<void> => new Promise((resolve) => setImmediate(() => setImmediate(resolve)));

/** A signal for which the program has no listener of its own ends it once the last such work has cleaned up. */
export async function puttingOffSignals<T>(
  work: (throwIfSignalled: () => Promise<void>) => Promise<T>,
  onSignal?: Listener,
): Promise<T> {
  const own = { onSignal };
  listenFor(own);
  try {
    return await work(async () => {
      await delivered();
      if (received) throw new Error(`n4lint was interrupted by ${received}, so it was left alone`);
    });
  } finally {
    await delivered();
    running.delete(own);
    if (running.size === 0) {
      for (const signal of ENDING_SIGNALS) process.off(signal, note);
      if (received && process.listenerCount(received) === 0) process.kill(process.pid, received);
      received = undefined;
    }
  }
}
