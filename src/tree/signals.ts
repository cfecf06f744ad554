const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

let isHolding = false;

function release(): void {
  isHolding = false;
  for (const signal of STOP_SIGNALS) process.off(signal, stop);
}

function stop(signal: NodeJS.Signals): void {
  release();
  // A program that uses the library may handle the signal itself.
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

/** Makes Ctrl-C wait until the synchronous work in hand is done. Node calls a signal's listener only then. */
export function holdSignals(): void {
  if (isHolding) return;
  isHolding = true;
  for (const signal of STOP_SIGNALS) process.prependListener(signal, stop);
  // A whole turn of the event loop lies between the two, and delivers a signal that is waiting.
  setImmediate(() => setImmediate(release));
}
