import type { Condition } from '../../../proto/gen/jetway/flight/v1/itinerary.js';
import type {
  BookingMailFacts,
  MailBooking,
  MailCancellation,
  MailCharge,
  MailFare,
  MailFareRule,
} from '../../common/mail/booking-data.js';
import { DAY_MS } from '../../runtime/kernel/clock.js';
import { moneyJson, sameMoney } from '../../runtime/kernel/money.js';
import { present } from '../../runtime/kernel/required.js';
import { refundDueAt } from '../model/airline-change.js';
import { agreedSlicesOf, type Booking, isTicketOf, itineraryOf } from '../model/booking.js';
import { changedCabinOf, isChangeUnknown } from '../model/change.js';
import { isUnclaimed } from '../model/guest.js';
import type { UnsentMail } from '../model/mails.js';
import { chargedBreakdownOf } from '../model/prices.js';
import { chargedOf, purchasesOf, refundedOf, sumOf } from '../model/purchase.js';
import { isOpen } from '../model/review-case.js';
import { droppedRoutes, routeOf } from '../model/schedule.js';
import { type FailureReason, isUnsettled } from '../model/status.js';
import { mailCabin, mailChange, mailExtras } from './change-facts.js';

const FAILURES: Record<FailureReason, string> = {
  PRICE_ROSE: 'The fare rose above the price that you accepted.',
  FLIGHT_UNAVAILABLE: 'The airline no longer sells this fare on the same terms.',
  SUPPLIER_REFUSED: 'The order was refused.',
  SUPPLIER_UNAVAILABLE: 'The airline did not confirm the order.',
  PAYMENT_FAILED: 'The payment could not be completed.',
};

/** For this long, a refund that the gateway has made may not show at the traveller's bank. */
const REFUND_TRAVEL_MS = 14 * DAY_MS;

const ruleOf = (rule: Condition | undefined): MailFareRule | undefined =>
  rule && { allowed: rule.allowed, penalty: rule.penalty && moneyJson(rule.penalty) };

function fareOf({ offer }: Booking): MailFare {
  const fare = present(offer.flight.fares[0]);
  return {
    name: fare.brand,
    cabin: mailCabin(fare.cabinClass),
    checkedBags: fare.checkedBags,
    carryOnBags: fare.carryOnBags,
    refund: ruleOf(fare.refund),
    change: ruleOf(fare.change),
  };
}

function chargeOf(booking: Booking): MailCharge | undefined {
  const charged = chargedOf(booking);
  if (!charged) return undefined;
  const { fare, taxes, extras, serviceFee } = present(chargedBreakdownOf(booking));
  return {
    total: moneyJson(charged),
    fare: moneyJson(fare),
    taxes: taxes && moneyJson(taxes),
    extras: moneyJson(extras),
    serviceFee: moneyJson(serviceFee),
    refunded: moneyJson(present(refundedOf(booking))),
    paymentCount: purchasesOf(booking).filter((purchase) => purchase.charged).length,
  };
}

function cancellationOf(booking: Booking, now: number): MailCancellation | undefined {
  const { cancellation } = booking;
  if (!cancellation) return undefined;
  const { state, terms, creditCodes = [], requestedAt } = cancellation;
  if (state === 'REQUESTED' || state === 'REFUSED') return undefined;
  const { refundTo, refund, penalty, feeKept } = terms;
  const charged = chargedOf(booking);
  const rest = charged &&
    refund &&
    penalty &&
    feeKept && { ...charged, minorUnits: charged.minorUnits - sumOf([refund, penalty, feeKept]) };
  return {
    state: state === 'REFUNDED' && now < requestedAt + REFUND_TRAVEL_MS ? 'REFUND_PENDING' : state,
    refundTo,
    refund: refund && moneyJson(refund),
    penalty: penalty && moneyJson(penalty),
    feeKept: feeKept && moneyJson(feeKept),
    refundedBefore: rest && rest.minorUnits > 0 ? moneyJson(rest) : undefined,
    creditCodes,
  };
}

/** A charge on a failed booking gets its case from a job that may run just after this mail. */
function isWithAgent({ status, charged, cases }: Booking): boolean {
  const hasItsCase = cases.some(({ cause }) => cause === 'UNEXPECTED_CHARGE');
  return cases.some(isOpen) || (status === 'FAILED' && charged !== undefined && !hasItsCase);
}

function mailBooking(booking: Booking, now: number): MailBooking {
  const { id, status, offer, failure, declinedAt } = booking;
  const order = booking.confirmedAt === undefined ? undefined : booking.order;
  const itinerary = itineraryOf(booking);
  return {
    id,
    status,
    reference: order?.reference,
    route: routeOf(itinerary),
    itinerary,
    droppedRoutes: droppedRoutes(agreedSlicesOf(booking), itinerary),
    travellers: booking.passengers.map(({ givenName, familyName, type }, index) => ({
      givenName,
      familyName,
      type,
      ticketNumbers: order?.ticketNumbers.filter((one) => isTicketOf(booking, one, index)) ?? [],
    })),
    extras: mailExtras(booking),
    isLoyaltyRefused: booking.isLoyaltyRefused ?? false,
    isChangeUnknown: isChangeUnknown(booking),
    refundDueOn:
      declinedAt === undefined
        ? undefined
        : new Date(refundDueAt(declinedAt)).toISOString().slice(0, 10),
    ticketNumbers: order?.ticketNumbers ?? [],
    fare: fareOf(booking),
    otherCabins: itinerary.flatMap((slice, index) => {
      const cabin = mailCabin(changedCabinOf(booking, index));
      return cabin && cabin !== fareOf(booking).cabin ? { route: routeOf([slice]), cabin } : [];
    }),
    charge: chargeOf(booking),
    failure: failure && (failure.detail?.message ?? FAILURES[failure.reason]),
    cancellation: cancellationOf(booking, now),
    isWithAgent: isWithAgent(booking),
    isSimulated: offer.simulated,
    isOpenedByLink: isUnclaimed(booking),
  };
}

function isOutdated(booking: Booking, mail: UnsentMail): boolean {
  const { status, order, refunds, cases, changes } = booking;
  const change = changes?.find(({ id }) => id === mail.changeId);
  switch (mail.kind) {
    case 'confirmed':
    case 'notCancelled':
    case 'rescheduled':
    case 'changed':
      return status !== 'CONFIRMED';
    case 'changeToPay':
      return change?.status !== 'PENDING_PAYMENT';
    case 'changeFailed':
      return status !== 'CONFIRMED' || change?.made !== undefined;
    case 'disrupted':
      return status !== 'CONFIRMED' || order?.disruptions?.length === 0;
    case 'inReview':
      return !isUnsettled(status) && status !== 'CANCELLING' && !isChangeUnknown(booking);
    case 'refunded': {
      const same = refunds.filter(({ amount }) => mail.amount && sameMoney(amount, mail.amount));
      return same.length > 0 && same.every(({ state }) => state === 'FAILED');
    }
    case 'refundFailed':
      return !cases.some((known) => known.cause === 'REFUND_FAILED' && isOpen(known));
    default:
      return false;
  }
}

/** What a template may know of a booking. Costs, passports and birth dates stay out. */
export function mailFacts(booking: Booking, mail: UnsentMail, now: number): BookingMailFacts {
  // A mail that the first release queued has no `before`.
  const before = mail.before ?? booking.offer.flight.slices;
  const change = booking.changes?.find(({ id }) => id === mail.changeId);
  return {
    booking: mailBooking(booking, now),
    change: change && mailChange(change),
    amount: mail.amount && moneyJson(mail.amount),
    before: mail.kind === 'rescheduled' ? before : undefined,
    isOutdated: isOutdated(booking, mail),
  };
}
