import type { SliceQuery } from '../schedule/plan-fares.js';

const TRIGGERS = {
  'PVD-RAI': 'no offers',
  'STN-LHR': 'search times out',
  'LGW-LHR': 'offer gone',
  'LHR-STN': 'price rises',
  'LHR-LGW': 'order fails',
  'LGW-STN': 'insufficient balance',
  'JFK-EWR': 'holdable',
  'DXB-AMS': 'stop within a segment',
  'BTS-MRU': 'no bags',
  'LHR-LTN': 'schedule change',
  'LTN-SYD': 'airline credit',
} as const;

export type Trigger = (typeof TRIGGERS)[keyof typeof TRIGGERS];

/** What Duffel's test mode does on the route of the first slice, if anything. */
export function triggerOf([first]: SliceQuery[]): Trigger | undefined {
  const byRoute: Record<string, Trigger> = TRIGGERS;
  return first && byRoute[`${first.origin}-${first.destination}`];
}
