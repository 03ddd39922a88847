import type { WireAirlineChange } from './wire.js';

/** Some airlines' changes are accepted by Duffel's staff. Until they do it, only the ticket shows. */
const isQueued = ({ travel_agent_ticket: ticket }: WireAirlineChange): boolean =>
  typeof ticket === 'object' && ticket !== null && Object.keys(ticket).length > 0;

/** An accepted change can still offer `accept`, so its actions do not tell. */
export const isAccepted = (change: WireAirlineChange): boolean =>
  change.action_taken ? change.action_taken === 'accepted' : isQueued(change);

const madeAt = ({ created_at }: WireAirlineChange): number =>
  (typeof created_at === 'string' && Date.parse(created_at)) || 0;

/** Oldest first. Only the newest can be answered, so an answer also closes all those before it. */
export function openChangesOf(changes: WireAirlineChange[]): WireAirlineChange[] {
  const byAge = changes.toSorted((a, b) => madeAt(a) - madeAt(b));
  const answered = byAge.findLastIndex((each) => Boolean(each.action_taken) || isQueued(each));
  return byAge.slice(answered + 1);
}

export const offersAccept = (change: WireAirlineChange | undefined): boolean =>
  Array.isArray(change?.available_actions) && change.available_actions.includes('accept');
