import type { Clock } from '../../services/runtime/kernel/clock.js';

export interface TestClock extends Clock {
  advance(ms: number): void;
}

/** Real time, flowing from a set start, so that fixed dates in tests never lapse. */
export function testClock(startIso = '2027-01-04T09:00:00Z'): TestClock {
  let offsetMs = Date.parse(startIso) - performance.now();
  return {
    now: () => Math.round(performance.now() + offsetMs),
    advance: (ms) => void (offsetMs += ms),
  };
}
