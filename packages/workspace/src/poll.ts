const MIN_PAUSE_MS = 500;
/** Polling takes at most this share of the time. */
const SHARE = 0.02;

/** Returns a function that ends it. `look` is repeated less often the longer it takes, and `then` is not timed. */
export function poll<T>(look: () => T, then: (seen: T) => void): () => void {
  let timer = setTimeout(function repeat() {
    const started = performance.now();
    const seen = look();
    timer = setTimeout(repeat, Math.max(MIN_PAUSE_MS, (performance.now() - started) / SHARE));
    then(seen);
  }, MIN_PAUSE_MS);
  return () => clearTimeout(timer);
}
