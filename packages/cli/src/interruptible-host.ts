import { diskHost } from "@n4lint/api";
import { ENDING_SIGNALS, interruptedBy } from "@n4lint/api/internal";

/** From the first write on, a signal ends the writing instead of the process, so that each file left alone is named. */
export function interruptibleHost(): typeof diskHost {
  let isListening = false;
  let received: string | undefined;
  return {
    ...diskHost,
    write(path, original, text) {
      if (!isListening) for (const signal of ENDING_SIGNALS) process.on(signal, () => (received ??= signal));
      isListening = true;
      if (received) throw interruptedBy(received);
      return diskHost.write(path, original, text);
    },
  };
}
