import type { MailBooking } from '../../common/mail/booking-data.js';
import type { MailDescription } from '../../common/mail/description.js';
import type { BookingMailData, BookingMailName } from '../../common/mail/templates.js';
import { helpSection } from './booking-sections.js';
import { flightSummary } from './flight-sections.js';
import { WORDING } from './wording.js';

/** Said first by an outdated mail, and by its subject. */
const LATER_STATES: Partial<Record<MailBooking['status'], string>> = {
  CANCELLING: 'is being cancelled',
  CANCELLED: 'has since been cancelled',
  FAILED: 'has since failed',
};

const isText = (text: string | false | undefined): text is string => !!text;

function dropSentence({ status, droppedRoutes, isWithAgent }: MailBooking): string | undefined {
  if (status !== 'CONFIRMED' || droppedRoutes.length === 0) return undefined;
  const checking = isWithAgent ? ', and an agent is checking' : '';
  return `The airline has dropped ${droppedRoutes.join(' and ')}${checking}.`;
}

/** The built-in template of every booking mail. It knows no more than a seller's template does. */
export function describeMail(name: BookingMailName, data: BookingMailData): MailDescription {
  const { booking, brand, url, isOutdated } = data;
  const { route, reference, status } = booking;
  const { headline, paragraphs, sections } = WORDING[name];
  const isAboutRefund = name === 'refunded' || name === 'refundFailed';
  const later = isOutdated && !isAboutRefund && LATER_STATES[status];
  const subject = `${headline}: ${route}${reference ? ` (${reference})` : ''}`;
  return {
    subject: later ? `${subject}, which ${later}` : subject,
    heading: later ? `This booking ${later}` : headline,
    notices: [
      later &&
        `${status === 'CANCELLING' ? 'Check your trip before you travel' : 'You cannot travel on it'}. Below is an earlier message: “${headline}”.`,
      dropSentence(booking),
      booking.isSimulated && 'This booking is simulated: it is not valid for travel.',
    ].filter(isText),
    paragraphs: paragraphs(data).filter(isText),
    facts: reference ? [{ label: 'Airline reference', value: reference }] : [],
    button: { label: 'View your trip', url },
    sections: [
      ...(sections?.(data) ?? [flightSummary(booking.itinerary)]),
      helpSection(booking, brand),
    ],
    closing: booking.isOpenedByLink
      ? [
          'Keep this mail to yourself: whoever has its link can see, change and cancel your booking.',
        ]
      : undefined,
  };
}
