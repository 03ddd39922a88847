import { ratio, report } from '../figures.js';
import { compareReplies, inTurns } from '../load.js';
import type { Rig } from '../rig.js';

/** The trip page of 10,000 bookings, after checking a sample of them against the usual design's. */
export async function tripLoad({ fleet, usualUrl, bookings }: Rig) {
  const requests = await bookings.tripPages();
  const sizes = await compareReplies([fleet.url, usualUrl], requests.slice(0, 400));
  return { requests, sizes, connections: 32 };
}

export async function trip(rig: Rig) {
  const urls = { Jetway: rig.fleet.url, usual: rig.usualUrl };
  const [jetway, usual] = await inTurns(urls, await tripLoad(rig), 15);
  report('ratio', `${ratio(jetway, usual)} usual`);
}
