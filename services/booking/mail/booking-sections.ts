import type {
  MailBooking,
  MailFare,
  MailFareRule,
  MailMoney,
} from '../../common/mail/booking-data.js';
import type { MailBrand, MailFact, MailSection } from '../../common/mail/description.js';

export const CABINS: Record<NonNullable<MailFare['cabin']>, string> = {
  ECONOMY: 'Economy',
  PREMIUM_ECONOMY: 'Premium economy',
  BUSINESS: 'Business',
  FIRST: 'First',
};

const TRAVELLERS = { ADULT: 'Adult', CHILD: 'Child', INFANT: 'Infant on lap' };

export const amountText = ({ amount, currency }: MailMoney): string => `${amount} ${currency}`;

export const isAboveZero = (money: MailMoney | undefined): boolean => Number(money?.amount) > 0;

/** Leaves out the facts that have no value. */
export const factsOf = (facts: Record<string, string | false | undefined>): MailFact[] =>
  Object.entries(facts).flatMap(([label, value]) => (value ? [{ label, value }] : []));

const unlessZero = (money: MailMoney | undefined): string | undefined =>
  money && isAboveZero(money) ? amountText(money) : undefined;

const EXTRA_NOTES = {
  CHOSEN: '',
  BOOKED: '',
  UNAVAILABLE: ' (not available, and not charged)',
  LOST: ' (lost with the change of flights)',
};

/** A ticket is listed apart when the supplier does not say whose it is. */
export function travellerSection(booking: MailBooking): MailSection {
  const { travellers, ticketNumbers, status } = booking;
  const extras = status === 'CONFIRMED' ? booking.extras : [];
  const others = ticketNumbers.filter(
    (one) => !travellers.some((who) => who.ticketNumbers.includes(one)),
  );
  return {
    title: 'Travellers',
    facts: [
      ...travellers.map(({ givenName, familyName, type, ticketNumbers: own }, index) => ({
        label: TRAVELLERS[type],
        value: [
          `${givenName} ${familyName}`,
          ...own.map((number) => `Ticket ${number}`),
          ...extras
            .filter(({ traveller }) => traveller === index)
            .map(({ text, state }) => text + EXTRA_NOTES[state]),
        ].join('\n'),
      })),
      ...factsOf({ [others.length === 1 ? 'Ticket' : 'Tickets']: others.join('\n') }),
    ],
  };
}

function ruleText(rule: MailFareRule | undefined): string {
  if (!rule) return 'Not stated by the airline';
  if (!rule.allowed) return 'Not allowed';
  if (!rule.penalty) return 'Allowed before departure. The airline may charge a penalty';
  return isAboveZero(rule.penalty)
    ? `Allowed before departure, with a penalty of ${amountText(rule.penalty)}`
    : 'Allowed before departure, with no penalty';
}

const bagText = (count: number): string =>
  count > 0 ? `${count} for each traveller with a seat` : 'None included';

export function fareSection({ fare, charge, otherCabins }: MailBooking): MailSection {
  const fee = unlessZero(charge?.serviceFee);
  return {
    title: 'Bags and fare rules',
    facts: factsOf({
      Fare: [fare.cabin && CABINS[fare.cabin], fare.name].filter(Boolean).join(', '),
      'Changed to': otherCabins.map(({ route, cabin }) => `${CABINS[cabin]}, ${route}`).join('\n'),
      'Cabin bags': bagText(fare.carryOnBags),
      'Checked bags': bagText(fare.checkedBags),
      Changes: ruleText(fare.change),
      Refunds: ruleText(fare.refund),
    }),
    paragraphs: [
      ...(otherCabins.length > 0
        ? [
            'These rules are those of the fare that you first bought. Ask the airline about the other cabin.',
          ]
        : []),
      'The airline sets the size and weight of bags, and may charge for more.',
      ...(fee
        ? [
            `If you choose to cancel, we keep the service fee of ${fee}, unless the airline or we are at fault.`,
          ]
        : []),
    ],
  };
}

export function priceSections({ charge }: MailBooking): MailSection[] {
  if (!charge) return [];
  const { total, fare, taxes, extras, serviceFee, refunded } = charge;
  const facts = [
    ...factsOf({
      [taxes ? 'Fare' : 'Fare and taxes']: amountText(fare),
      'Taxes and charges': taxes && amountText(taxes),
      'Seats and bags': unlessZero(extras),
      'Service fee': unlessZero(serviceFee),
    }),
    { label: 'Total charged', value: amountText(total), isStrong: true, startsGroup: true },
    ...factsOf({ 'Refunded since': unlessZero(refunded) }),
  ];
  return [{ title: 'Price', facts }];
}

export function refundSections({ charge, cancellation }: MailBooking): MailSection[] {
  if (!charge) return [];
  const { refundTo, refund, penalty, feeKept, refundedBefore } = cancellation ?? {};
  const label = refundTo === 'AIRLINE_CREDIT' ? 'Airline credit' : 'Refund';
  // An agent may have refunded something before or since.
  const isMore = refundTo !== 'CARD' || charge.refunded.amount !== refund?.amount;
  const facts = [
    ...factsOf({
      'You paid': amountText(charge.total),
      'Already refunded': unlessZero(refundedBefore),
      "Airline's penalty": penalty && amountText(penalty),
      'Service fee kept': isAboveZero(charge.serviceFee) && feeKept && amountText(feeKept),
    }),
    ...(refund ? [{ label, value: amountText(refund), isStrong: true, startsGroup: true }] : []),
    ...factsOf({ 'All refunds to your card': isMore && unlessZero(charge.refunded) }),
  ];
  return [{ title: 'Your money', facts }];
}

export function helpSection({ id, reference }: MailBooking, brand: MailBrand): MailSection {
  const { supportEmail, supportPhone } = brand;
  const ways = [supportEmail && 'reply to this mail', supportPhone && `call ${supportPhone}`];
  const way = ways.filter(Boolean).join(' or ');
  return {
    title: 'Help',
    paragraphs: [
      way
        ? `For help, ${way}, and give us ${reference ? `the reference ${reference}` : 'this booking number'}.`
        : 'Your trip’s page always shows the latest state of this booking.',
      `Booking ${id}`,
    ],
  };
}
