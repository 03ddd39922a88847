const FIRST_WAIT_MS = 250;
const LONGEST_WAIT_MS = 5000;

/** Waits longer after each failure, with jitter, and at least as long as the server asked. */
export function backOff(failures: number, atLeastMs: number, signal?: AbortSignal): Promise<void> {
  const ceilingMs = Math.min(FIRST_WAIT_MS * 2 ** failures, LONGEST_WAIT_MS);
  const waitMs = atLeastMs + ceilingMs * (0.5 + Math.random() / 2);
  return new Promise((resolve) => {
    const timer = setTimeout(finish, signal?.aborted ? 0 : waitMs);
    function finish(): void {
      clearTimeout(timer);
      signal?.removeEventListener('abort', finish);
      resolve();
    }
    signal?.addEventListener('abort', finish);
  });
}
