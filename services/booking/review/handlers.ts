import { BookingStatus } from '../../../proto/gen/jetway/booking/v1/resources.js';
import * as rpc from '../../../proto/gen/jetway/booking/v1/review.js';
import { allow, type Handlers } from '../../common/rpc/handlers.js';
import { invalidField } from '../../runtime/kernel/errors.js';
import { required } from '../../runtime/kernel/required.js';
import { tidy } from '../../runtime/kernel/tidy.js';
import type { IdentifyAgent } from '../back-office/agent.js';
import { recordParts } from '../back-office/record-parts.js';
import { holdAtRiskUntil } from '../model/booking.js';
import { isUnclaimed } from '../model/guest.js';
import { bookingMessage } from '../model/messages.js';
import { refundableOf } from '../model/purchase.js';
import { actionsOf, exactCauseOf, HOLD_WARNING_MS, isSettledByHand } from '../model/review-case.js';
import type { Ports } from '../ports/ports.js';
import { actOnCase, type Decision } from './act-on-case.js';
import { detailOf, refundDeadlineOf } from './case-detail.js';
import {
  type BookingRecord,
  type CaseOfBooking,
  getBookingRecord,
  getCase,
  listCases,
} from './read-cases.js';

const dateOf = (time: number | undefined): Date | undefined =>
  time === undefined ? undefined : new Date(time);

function decisionOf({ action, note, orderId, amount }: rpc.ActOnCaseRequest): Decision {
  switch (action) {
    case rpc.ReviewAction.RETRY:
      return { action: 'RETRY', note };
    case rpc.ReviewAction.RELEASE:
      return { action: 'RELEASE', note };
    case rpc.ReviewAction.RESOLVE:
      return { action: 'RESOLVE', note };
    case rpc.ReviewAction.ATTACH_ORDER:
      return { action: 'ATTACH_ORDER', note, orderId: tidy(required(orderId, 'orderId')) };
    case rpc.ReviewAction.REFUND:
      return { action: 'REFUND', note, amount: required(amount, 'amount') };
    default:
      throw invalidField('action', 'Must be one of the case’s actions.');
  }
}

export function reviewHandlers(
  ports: Ports,
  identify: IdentifyAgent,
): Handlers<rpc.ReviewServiceDefinition> {
  function caseMessage({ reviewCase, booking }: CaseOfBooking): rpc.ReviewCase {
    const { id, openedAt, resolvedAt, resolution } = reviewCase;
    const cause = exactCauseOf(reviewCase);
    const lapsesAt = resolvedAt === undefined ? holdAtRiskUntil(booking) : undefined;
    const dueAt = refundDeadlineOf(reviewCase, booking);
    return {
      id,
      bookingId: booking.id,
      cause: rpc.ReviewCause[cause === 'EXTRA_REFUND' ? 'DISPUTE' : cause],
      exactCause: rpc.ReviewCause[cause],
      detail: detailOf(reviewCase, booking),
      openTime: new Date(openedAt),
      holdExpireTime: dateOf(lapsesAt),
      refundDueTime: dateOf(dueAt),
      urgent:
        Math.min(lapsesAt ?? Infinity, dueAt ?? Infinity) - ports.clock.now() <= HOLD_WARNING_MS,
      resolveTime: dateOf(resolvedAt),
      resolution,
      settledByHand: isSettledByHand(reviewCase),
      actions: actionsOf(reviewCase).map((action) => rpc.ReviewAction[action]),
    };
  }

  const recordMessage = ({ booking, history, ledger }: BookingRecord): rpc.BookingRecord => ({
    ...recordParts({ booking, history, ledger }, ports.clock.now()),
    booking: bookingMessage(booking),
    userId: booking.userId,
    withoutAccount: isUnclaimed(booking) || booking.erasedAt !== undefined,
    offerId: booking.offer.id,
    orderId: booking.order?.id,
    refundable: refundableOf(booking),
    history: history.map(({ at, status, ...entry }) => ({
      ...entry,
      time: new Date(at),
      status: BookingStatus[status],
    })),
    cases: booking.cases.map((reviewCase) => caseMessage({ reviewCase, booking })),
  });

  const caseAndRecord = (found: CaseOfBooking & BookingRecord): rpc.GetCaseResponse => ({
    reviewCase: caseMessage(found),
    record: recordMessage(found),
  });

  return {
    listCases: allow('review.read', async (request) => {
      const { items, nextCursor } = await listCases(ports, request.resolved, request);
      return { cases: items.map(caseMessage), nextCursor };
    }),
    getCase: allow('review.read', async ({ id }) => caseAndRecord(await getCase(ports, id))),
    getBookingRecord: allow('review.read', async ({ bookingId }) => ({
      record: recordMessage(await getBookingRecord(ports, bookingId)),
    })),
    actOnCase: allow('review.act', async (request, caller) => {
      const decision = decisionOf(request);
      const { actorName } = await identify(caller);
      return caseAndRecord(await actOnCase(ports, caller.userId, request.id, decision, actorName));
    }),
  };
}
