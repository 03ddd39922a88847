import { SECOND_MS } from '../../runtime/kernel/clock.js';
import { AppError, hasCode, invalidField } from '../../runtime/kernel/errors.js';
import { type Money, moneyText, sameMoney } from '../../runtime/kernel/money.js';
import { present } from '../../runtime/kernel/required.js';
import { type Booking, itineraryOf, priceChanged } from '../model/booking.js';
import { type Change, type ChangeOffer, dueFor } from '../model/change.js';
import type { Draft } from '../model/draft.js';
import { hashOfKey } from '../model/idempotency-key.js';
import { PACES } from '../model/pace.js';
import { changedSlices } from '../model/schedule.js';
import { tryCall } from '../ports/calls.js';
import type { Origin, Ports } from '../ports/ports.js';
import { cancelUnpaidChange, moveChange } from './move-change.js';
import { requireChangeable, withContact } from './whom-to-contact.js';

export interface ChangeRequest {
  idempotencyKey: string;
  offerId: string;
  due: Money;
}

const offerGone = (): AppError =>
  new AppError('FLIGHT_UNAVAILABLE', 'This offer is out of date. Look for flights again.');

/** Whether the offer replaces the flights that the booking has now. */
export function isForPresentFlights(
  booking: Booking,
  { sliceIndex, before }: ChangeOffer,
): boolean {
  return changedSlices([before], itineraryOf(booking).slice(sliceIndex)).length === 0;
}

function findRepeat({ changes }: Booking, request: ChangeRequest): Change | undefined {
  const change = changes?.find(({ key }) => key === request.idempotencyKey);
  if (!change || (change.offer.id === request.offerId && sameMoney(change.total, request.due)))
    return change;
  throw new AppError('IDEMPOTENCY_CONFLICT', 'This Idempotency-Key was used for another request.');
}

async function chosenOffer(
  ports: Ports,
  booking: Booking,
  { offerId, due }: ChangeRequest,
): Promise<ChangeOffer> {
  const offer = await ports.changeOffers.find(offerId);
  if (offer?.bookingId !== booking.id) throw invalidField('offerId', 'There is no such offer.');
  const amount = dueFor(offer.cost, offer.feeRule);
  if (!sameMoney(amount, due)) throw priceChanged(due, amount);
  // Only an early warning, as for a booking.
  const chargeable =
    amount.minorUnits > 0 &&
    (await tryCall(ports, () => ports.payments.checkAmount({ amount }), SECOND_MS));
  if (hasCode(chargeable, 'VALIDATION_ERROR')) {
    throw withContact(ports, booking, `A card cannot be charged ${moneyText(amount)}.`);
  }
  return offer;
}

/** Runs under the booking's lock, as a cancellation does, so only one of the two can begin. */
function begin(ports: Ports, draft: Draft, offer: ChangeOffer, named: Pick<Change, 'id' | 'key'>) {
  const { booking, now } = draft;
  requireChangeable(ports, booking);
  const changes = (booking.changes ??= []);
  // Any change that was made since may have moved the slices around this one.
  const isOvertaken = changes.some(
    ({ offer: earlier, attempt, made }) =>
      (attempt && earlier.supplierId === offer.supplierId) || (made && made.at > offer.listedAt),
  );
  if (offer.expiresAt <= now || isOvertaken || !isForPresentFlights(booking, offer))
    throw offerGone();
  cancelUnpaidChange(draft, 'replaced');
  const change: Change = {
    ...named,
    status: 'PENDING_PAYMENT',
    offer,
    total: dueFor(offer.cost, offer.feeRule),
    createdAt: now,
    paymentDeadline: Math.min(now + ports.settings.paymentWindowMs, offer.expiresAt),
    staleAttempts: 0,
  };
  changes.push(change);
  draft.announce('change_requested', change.id);
  if (change.total.minorUnits === 0) moveChange(draft, change, 'TICKETING', 'nothing_due');
  else {
    change.checkoutOpenedAt = now;
    draft.schedule('awaitChangePayment', now + PACES.checkout.minMs);
  }
  return change;
}

/** Starts a change on a booking that `origin` may change. A repeat returns the first as it stands. */
export async function createChange(
  ports: Ports,
  known: Booking,
  origin: Origin,
  typed: ChangeRequest,
): Promise<{ booking: Booking; change: Change }> {
  const key = hashOfKey(typed.idempotencyKey);
  const request = { idempotencyKey: key, offerId: typed.offerId.trim(), due: typed.due };
  const repeat = findRepeat(known, request);
  if (repeat) return { booking: known, change: repeat };
  const offer = await chosenOffer(ports, known, request);
  const id = ports.newId('Chg');
  const booking = await ports.bookings.change(known.id, origin, (draft) => {
    if (findRepeat(draft.booking, request)) return;
    const { status } = begin(ports, draft, offer, { id, key });
    const isByAgent = origin.actor.startsWith('agent:');
    if (isByAgent && status === 'PENDING_PAYMENT') draft.mail('changeToPay', { changeId: id });
  });
  return { booking, change: present(findRepeat(booking, request)) };
}
