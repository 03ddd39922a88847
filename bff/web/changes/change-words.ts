import type { Schemas } from '../../client/index.js';
import { ends } from '../flights/journey.js';
import { formatDayAndYear, formatMoney, formatTime } from '../format.js';
import type { Look } from '../trips/status-looks.js';

type Change = Schemas['Change'];

export const CHANGE_LOOKS: Record<Change['status'], Look> = {
  PENDING_PAYMENT: { label: 'Awaiting payment', tone: 'warning', icon: 'clock' },
  TICKETING: { label: 'Under way', tone: 'info' },
  NEEDS_REVIEW: { label: 'Being checked', tone: 'warning', icon: 'person' },
  CONFIRMED: { label: 'Changed', tone: 'good', icon: 'check' },
  FAILED: { label: 'Not changed', tone: 'bad', icon: 'cross' },
  EXPIRED: { label: 'Not paid in time', tone: 'quiet', icon: 'clock' },
  CANCELLING: { label: 'Dropped', tone: 'quiet', icon: 'cross' },
  CANCELLED: { label: 'Dropped', tone: 'quiet', icon: 'cross' },
};

const FAILURES: Record<Schemas['FailureReason'], string> = {
  PRICE_ROSE: 'The airline raised the price of the change.',
  FLIGHT_UNAVAILABLE: 'The new flight sold out before we could book it.',
  SUPPLIER_REFUSED: 'The airline did not accept the change.',
  SUPPLIER_UNAVAILABLE: 'We could not get an answer from the airline.',
  PAYMENT_FAILED: 'The bank did not complete the payment.',
};

export const explainFailure = ({ failureReason }: Change): string =>
  FAILURES[failureReason ?? 'SUPPLIER_REFUSED'];

export function describeDeparture({ segments }: Schemas['Slice']): string {
  const [{ departsAt }] = ends(segments);
  return `${formatDayAndYear(departsAt)} at ${formatTime(departsAt)}`;
}

export const REFUND_FORMS: Record<Schemas['ChangeRefund']['refundTo'], string> = {
  CARD: 'back to the card',
  AIRLINE_CREDIT: 'back as airline credit',
  UNDECIDED: 'back, through an agent',
};

export const describeRefund = ({ amount, refundTo }: Schemas['ChangeRefund']): string =>
  `${formatMoney(amount)} ${REFUND_FORMS[refundTo]}`;

/** While a change is with the airline, there can be no other change and no cancellation. */
export const isBeingChanged = ({ changes }: Schemas['Booking']): boolean =>
  changes.some(({ status }) => status === 'TICKETING' || status === 'NEEDS_REVIEW');

export const hasUnpaidChange = ({ changes }: Schemas['Booking']): boolean =>
  changes.some(({ status }) => status === 'PENDING_PAYMENT');
