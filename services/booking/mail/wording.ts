import type { MailBooking, MailCancellation } from '../../common/mail/booking-data.js';
import type { BookingMailData, BookingMailName } from '../../common/mail/templates.js';
import { isGreatlyChanged } from '../model/schedule.js';
import {
  amountText,
  isAboveZero,
  priceSections,
  refundSections,
  travellerSection,
} from './booking-sections.js';
import { CHANGE_WORDING } from './change-wording.js';
import { changeSections, flightSummary } from './flight-sections.js';
import {
  BANK_DELAY,
  checkInSentence,
  HOLD_RELEASED,
  isLive,
  travelSections,
  type Wording,
} from './wording-parts.js';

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
  ...CHANGE_WORDING,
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
