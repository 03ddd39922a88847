import type { MailBooking, MailCancellation, MailChange } from '../../common/mail/booking-data.js';
import type { MailSection } from '../../common/mail/description.js';
import type { BookingMailData, BookingMailName } from '../../common/mail/templates.js';
import { isGreatlyChanged } from '../model/schedule.js';
import {
  amountText,
  CABINS,
  fareSection,
  isAboveZero,
  priceSections,
  refundSections,
  travellerSection,
} from './booking-sections.js';
import { changeSections, flightSections, flightSummary } from './flight-sections.js';

// An agent can send a mail again much later, so each sentence is chosen by the booking as it is now.

interface Wording {
  /** Each subject begins with it. Programs match on that, so it must not change. */
  headline: string;
  paragraphs: (data: BookingMailData) => (string | false | undefined)[];
  /** Only a summary of the flights unless given. */
  sections?: (data: BookingMailData) => MailSection[];
}

const BANK_DELAY = 'Your bank can take up to 10 working days to show a refund.';

const HOLD_RELEASED =
  'We release any hold on your card, and your bank may take a few days to show that.';

function chargeSentence({ charge, isWithAgent }: MailBooking): string {
  if (!charge) {
    return `You have not been charged. ${HOLD_RELEASED}`;
  }
  if (charge.refunded.amount === charge.total.amount) {
    return `We have sent back the ${amountText(charge.total)} that your card was charged.`;
  }
  return isWithAgent
    ? 'An agent will return what your card was charged.'
    : 'Your card was charged. If you have not had that money back, please tell us.';
}

function refundSentence(
  { state, refundTo, refund }: MailCancellation,
  { charge }: MailBooking,
): string {
  if (refundTo === 'AIRLINE_CREDIT') {
    const credit = refund ? `${amountText(refund)} in credit` : 'credit';
    return `The airline gives you ${credit}, in place of a refund to your card.`;
  }
  if (state === 'IN_REVIEW') return 'An agent will settle your refund.';
  if (state === 'SETTLED' || !refund) return 'An agent has settled your refund.';
  if (!isAboveZero(refund)) {
    return isAboveZero(charge?.refunded)
      ? 'There is no further refund.'
      : 'This fare gives no refund.';
  }
  return state === 'REFUNDED'
    ? `${amountText(refund)} was refunded to your card.`
    : `${amountText(refund)} is being refunded to your card. ${BANK_DELAY}`;
}

function cancelledParagraphs({ booking }: BookingMailData): string[] {
  const { cancellation } = booking;
  if (!cancellation) return [chargeSentence(booking)];
  const codes = cancellation.creditCodes.join('\n');
  return [
    `You can no longer travel on this booking. ${refundSentence(cancellation, booking)}`,
    codes && `To spend the airline's credit, give the airline this:\n${codes}`,
  ];
}

const isLive = ({ status }: MailBooking): boolean => status === 'CONFIRMED';

/** A booking that cannot be flown must not look like one that can. */
const travelSections = ({ booking }: BookingMailData): MailSection[] =>
  isLive(booking)
    ? [...flightSections(booking.itinerary), travellerSection(booking), fareSection(booking)]
    : [flightSummary(booking.itinerary)];

const checkInSentence = (booking: MailBooking): string | false =>
  isLive(booking) &&
  'Check in with the airline that operates your first flight, using the airline reference.';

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

const refundOf = ({ amount }: BookingMailData): string =>
  amount ? `refund of ${amountText(amount)}` : 'refund';

export const WORDING: Record<BookingMailName, Wording> = {
  confirmed: {
    headline: 'Booking confirmed',
    paragraphs: ({ booking }) => [
      booking.charge && `Your card was charged ${amountText(booking.charge.total)}.`,
      booking.extras.some(({ state }) => state === 'UNAVAILABLE') &&
        'A seat or a bag that you chose was no longer available, and you were not charged for it. It is marked below, and the airline may have another.',
      booking.isLoyaltyRefused &&
        'The airline refused a frequent-flyer number, so we booked without any. Give the numbers to the airline when you check in.',
      checkInSentence(booking),
    ],
    sections: (data) => [...travelSections(data), ...priceSections(data.booking)],
  },
  failed: {
    headline: 'Booking failed',
    paragraphs: ({ booking }) => [
      `We could not book these flights. ${booking.failure ?? ''}`.trim(),
      chargeSentence(booking),
    ],
  },
  expired: {
    headline: 'Booking expired',
    paragraphs: ({ booking }) => [
      'Your payment came too late, so these flights were not booked.',
      chargeSentence(booking),
    ],
  },
  cancelled: {
    headline: 'Booking cancelled',
    paragraphs: cancelledParagraphs,
    sections: ({ booking }) => [
      ...refundSections(booking),
      flightSummary(booking.itinerary),
      travellerSection(booking),
    ],
  },
  notCancelled: {
    headline: 'Cancellation refused',
    paragraphs: ({ booking, isOutdated }) => [
      isOutdated
        ? 'The airline did not accept an earlier request to cancel.'
        : 'The airline did not accept the cancellation, so your booking stands.',
      !isOutdated &&
        booking.refundDueOn &&
        `You declined a large change, so an agent will see to your refund by ${booking.refundDueOn}.`,
    ],
    sections: travelSections,
  },
  rescheduled: {
    headline: 'Schedule changed',
    paragraphs: ({ booking, before = [], isOutdated }) => [
      changeSections(before, booking.itinerary).length > 0
        ? 'The airline has changed your flights.'
        : 'The airline changed your flights, and has since changed them back.',
      !isOutdated &&
        isGreatlyChanged(before, booking.itinerary) &&
        'This is a large change. If it does not suit you, you may be owed a full refund.',
      !isOutdated &&
        (booking.droppedRoutes.length > 0
          ? 'Open your trip to ask for a refund, or to see whom to ask for another flight.'
          : 'Open your trip to accept the change, to look for another flight, or to ask for a refund.'),
    ],
    sections: (data) => [
      ...changeSections(data.before ?? [], data.booking.itinerary),
      ...travelSections(data),
    ],
  },
  disrupted: {
    headline: 'Your flights may have changed',
    paragraphs: ({ booking, isOutdated }) => [
      isOutdated
        ? 'The airline told us of a change to your flights. That change is no longer open. Below are the latest flights that we know of.'
        : `The airline has changed or dropped a flight, and we do not have the details yet.${
            booking.isWithAgent ? ' An agent is checking.' : ''
          } Below are the last flights that we know of: ask the airline before you travel.`,
    ],
    sections: travelSections,
  },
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
  refunded: {
    headline: 'Refund sent',
    paragraphs: (data) =>
      data.isOutdated
        ? [`We sent a ${refundOf(data)}, but it did not reach your card.`]
        : [
            `We sent a ${refundOf(data)} to the card that you paid with. ${BANK_DELAY}`,
            (data.booking.charge?.paymentCount ?? 1) > 1 &&
              'You paid more than once, so a refund can come in parts, with a mail for each.',
            isLive(data.booking) && !data.booking.refundDueOn && 'Your booking is still valid.',
          ],
    sections: ({ booking }) => [...priceSections(booking), flightSummary(booking.itinerary)],
  },
  refundFailed: {
    headline: 'Refund failed',
    paragraphs: (data) => [
      `A ${refundOf(data)} did not reach your card.`,
      data.isOutdated
        ? 'This has since been settled. If you have not had the money, please tell us.'
        : 'The money is still yours. An agent will send it again, or arrange another way to pay you.',
    ],
  },
  inReview: {
    headline: 'We are checking your booking',
    paragraphs({ booking, isOutdated }) {
      if (isOutdated) {
        return [
          `We had to check your booking, and that check has ended.${isLive(booking) ? ' Your booking is confirmed.' : ''}`,
        ];
      }
      if (booking.isChangeUnknown) {
        return [
          'The airline has not yet confirmed your change of flights, and an agent is checking it. We will write when we know the result. Until then, ask the airline before you travel.',
        ];
      }
      return booking.status === 'CANCELLING'
        ? [
            'The airline has not yet confirmed your cancellation, and an agent is checking it. We will write when we know the result.',
          ]
        : [
            'Your booking is not confirmed yet, and an agent is checking it. We will write when we know the result.',
            'Please do not book these flights again until then, or you may pay twice.',
          ];
    },
  },
  tripLink: {
    headline: 'Your trip',
    paragraphs: ({ booking }) => [
      booking.isOpenedByLink
        ? 'Here is the link to your trip.'
        : 'This trip belongs to an account. Open the link, and sign in to that account.',
      'If you did not ask for it, you can ignore this mail.',
    ],
  },
};
