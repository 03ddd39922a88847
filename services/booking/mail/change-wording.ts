import type { MailBooking, MailChange } from '../../common/mail/booking-data.js';
import type { MailSection } from '../../common/mail/description.js';
import type { BookingMailData } from '../../common/mail/templates.js';
import { amountText, CABINS, isAboveZero, priceSections } from './booking-sections.js';
import { changeSections } from './flight-sections.js';
import {
  BANK_DELAY,
  checkInSentence,
  HOLD_RELEASED,
  travelSections,
  type Wording,
} from './wording-parts.js';

const ownChangeSections = ({ change }: BookingMailData): MailSection[] =>
  change ? changeSections([change.before], [change.after]) : [];

const cabinSentence = ({ fare }: MailBooking, change?: MailChange): string | false | undefined =>
  change?.cabin &&
  change.cabin !== fare.cabin &&
  `The new flights are in another cabin: ${CABINS[change.cabin]}.`;

function changeMoneySentence({ due, isCharged, isUnpaid, refund }: MailChange): string {
  if (refund?.refundTo === 'CARD')
    return `${amountText(refund.amount)} goes back to your card. ${BANK_DELAY}`;
  if (refund?.refundTo === 'AIRLINE_CREDIT')
    return `The airline gives you ${amountText(refund.amount)} in credit.`;
  if (refund) return 'An agent will settle what you get back.';
  if (!isAboveZero(due)) return 'There was nothing to pay.';
  if (isUnpaid)
    return `We could not take the ${amountText(due)} from your card, so we may contact you about it.`;
  return `Your card ${isCharged ? 'was' : 'will be'} charged ${amountText(due)} for the change.`;
}

/** The mails of a traveller's own change. */
export const CHANGE_WORDING: Record<'changeToPay' | 'changed' | 'changeFailed', Wording> = {
  changeToPay: {
    headline: 'Pay for your change',
    paragraphs: ({ booking, change, isOutdated }) =>
      isOutdated || !change
        ? ['An agent prepared a change to your flights. It no longer waits for payment.']
        : [
            `An agent has prepared the change below. To make it, open your trip and pay ${amountText(change.due)} by ${change.payBy} UTC.`,
            cabinSentence(booking, change),
            'Your present flights are valid until you pay. Seats and bags that you bought for the old flights do not move to the new ones.',
          ],
    sections: (data) =>
      ownChangeSections(data).map((section) => ({ ...section, title: 'The flights if you pay' })),
  },
  changed: {
    headline: 'Flights changed',
    paragraphs: ({ booking, change }) => [
      'Your flights have been changed, as you asked.',
      change && changeMoneySentence(change),
      cabinSentence(booking, change),
      checkInSentence(booking),
    ],
    sections: (data) => [
      ...ownChangeSections(data),
      ...travelSections(data),
      ...priceSections(data.booking),
    ],
  },
  changeFailed: {
    headline: 'Change failed',
    paragraphs: ({ change, isOutdated }) => [
      `We could not change your flights. ${change?.failure ?? 'Your payment came too late.'}`,
      !isOutdated && 'Your present flights, which are below, are still valid.',
      isOutdated && 'Your booking has changed since. Open your trip to see it as it is now.',
      isAboveZero(change?.due) &&
        (change?.isCharged
          ? 'An agent will look at what your card was charged.'
          : `You have not been charged for the change. ${HOLD_RELEASED}`),
    ],
  },
};
