import type { Booking } from '../model/booking.js';
import { PACES, waitMs } from '../model/pace.js';
import type { NextRun, Ports, Run } from '../ports/ports.js';

/*
 * The purchase saga, which buys a booking and each change to it. Each step commits what it has
 * achieved, so a run that follows a crash goes on from there. The order of the steps means that no
 * money is taken before the supplier has delivered.
 *
 *   Step      Recovery point                  A booking's is undone by   A change's is undone by
 *   hold      hold                            releasing it               releasing it
 *   price     none, because it buys nothing
 *   order     attempt, then order or made     cancelling the order       nothing: a case opens
 *   capture   charged                         a refund                   a refund
 */

/** The step that a purchase has reached, and when it reached it. */
export interface Stage {
  next: 'price' | 'lookUp' | 'capture';
  since: number;
}

/** Each step returns the booking as it has left it. */
export interface Steps<Priced> {
  /** Undefined once the purchase has ended. */
  stageOf(booking: Booking): Stage | undefined;
  /** Returns the booking if there is nothing to order now. */
  price(): Promise<Priced | { booking: Booking }>;
  order(priced: Priced): Promise<Booking>;
  lookUp(): Promise<Booking>;
  capture(booking: Booking): Promise<Booking>;
}

/** It begins when checkout/ has seen the hold. */
export async function purchase<Priced extends object>(
  ports: Ports,
  run: Run,
  steps: Steps<Priced>,
): NextRun {
  let { booking } = run;
  const next = steps.stageOf(booking)?.next;
  // An attempt whose answer was lost may have bought something, so it is never sent again.
  if (next === 'lookUp') booking = await steps.lookUp();
  if (next === 'price') {
    const priced = await steps.price();
    booking = 'booking' in priced ? priced.booking : await steps.order(priced);
  }
  if (steps.stageOf(booking)?.next === 'capture') booking = await steps.capture(booking);
  const stage = steps.stageOf(booking);
  return stage && nextTry(ports, stage);
}

function nextTry({ clock, settings }: Ports, { since }: Stage): number {
  const now = clock.now();
  const next = now + waitMs(PACES.supplier, now - since);
  const settlesAt = since + settings.orderSettleMs;
  return now < settlesAt ? Math.min(next, settlesAt) : next;
}
