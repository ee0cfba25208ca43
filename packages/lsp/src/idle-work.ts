/** How long the server works before it listens to the client again. */
const SLICE_MS = 2;
/** The protocol's library takes one turn of the event loop each to read, to decode and to hand over a message. */
const QUIET_TURNS = 3;

/** Does work in slices, and only while no message is waiting. So of many queued edits only the last is checked. */
export class IdleWork {
  readonly #step: () => boolean;
  #quietTurns = 0;
  #next: NodeJS.Immediate | undefined;
  #isStopped = false;

  /** `step` does a little, and returns whether there was anything to do. */
  constructor(step: () => boolean) {
    this.#step = step;
  }

  /** Starts the work, or puts it off because a message has come and more may follow. */
  request(): void {
    this.#quietTurns = 0;
    this.#wait();
  }

  stop(): void {
    this.#isStopped = true;
    clearImmediate(this.#next);
  }

  #wait(): void {
    if (!this.#isStopped) this.#next ??= setImmediate(() => this.#turn());
  }

  #turn(): void {
    this.#next = undefined;
    if (++this.#quietTurns <= QUIET_TURNS) return this.#wait();
    const deadline = performance.now() + SLICE_MS;
    while (this.#step()) if (performance.now() > deadline) return this.request();
  }
}
