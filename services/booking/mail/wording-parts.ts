import type { MailBooking } from '../../common/mail/booking-data.js';
import type { MailSection } from '../../common/mail/description.js';
import type { BookingMailData } from '../../common/mail/templates.js';
import { fareSection, travellerSection } from './booking-sections.js';
import { flightSections, flightSummary } from './flight-sections.js';

// An agent can send a mail again much later, so each sentence is chosen by the booking as it is now.

export interface Wording {
  /** Each subject begins with it. Programs match on that, so it must not change. */
  headline: string;
  paragraphs: (data: BookingMailData) => (string | false | undefined)[];
  /** Only a summary of the flights unless given. */
  sections?: (data: BookingMailData) => MailSection[];
}

export const BANK_DELAY = 'Your bank can take up to 10 working days to show a refund.';

export const HOLD_RELEASED =
  'We release any hold on your card, and your bank may take a few days to show that.';

export const isLive = ({ status }: MailBooking): boolean => status === 'CONFIRMED';

/** A booking that cannot be flown must not look like one that can. */
export const travelSections = ({ booking }: BookingMailData): MailSection[] =>
  isLive(booking)
    ? [...flightSections(booking.itinerary), travellerSection(booking), fareSection(booking)]
    : [flightSummary(booking.itinerary)];

export const checkInSentence = (booking: MailBooking): string | false =>
  isLive(booking) &&
  'Check in with the airline that operates your first flight, using the airline reference.';
