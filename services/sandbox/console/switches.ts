import { html, type Html } from '../html.js';
import {
  CANCELLATION_OUTCOMES,
  CHANGE_OUTCOMES,
  CHANGE_TERMS,
  CURRENCIES,
  type Faults,
  type Operation,
  type OperationFault,
  ORDER_OUTCOMES,
  REFUND_OUTCOMES,
} from '../faults.js';

interface Switch {
  name: keyof Faults;
  label: string;
  positions: Record<string, unknown>;
}

function choice<Name extends keyof Faults>(
  name: Name,
  label: string,
  positions: Record<string, Faults[Name]>,
): Switch {
  return { name, label, positions };
}

function named<Kind extends string, Value>(
  kinds: readonly Kind[],
  toValue: (kind: Kind) => Value,
): Record<string, Value> {
  const label = (kind: string): string =>
    kind.replaceAll('_', ' ').replace(/^./, (first) => first.toUpperCase());
  return Object.fromEntries(kinds.map((kind) => [label(kind), toValue(kind)]));
}

const TROUBLES: Record<string, OperationFault> = {
  'Slow (3 s)': { delayMs: 3000 },
  'Frozen (60 s)': { delayMs: 60_000 },
  'Error 500': { error: 500 },
  'Error 503': { error: 503 },
  'Reply lost once': { lostReply: true, times: 1 },
};

const call = (name: Operation, label: string): Switch => choice(name, label, TROUBLES);

const GROUPS: Record<string, Switch[]> = {
  Fares: [
    choice('priceChangePercent', 'Prices', { 'Up 10%': 10, 'Up 50%': 50, 'Down 10%': -10 }),
    choice('fareGone', 'Availability', { 'Sold out': true }),
    choice('worseTerms', 'Terms', { Worse: true }),
    choice('worseTermsOnRead', 'Terms once chosen', { Worse: true }),
    choice('offerLifetimeMs', 'Offers last', { '10 seconds': 10_000, '2 minutes': 120_000 }),
    choice('passportRequired', 'Passports', { Required: true }),
    choice(
      'currency',
      'Currency',
      named(CURRENCIES, (code) => code),
    ),
    choice('batchDelaysMs', 'Airlines answer', {
      'Over 8 seconds': [300, 2000, 8000],
      'Some too late': [300, 2000, 60_000],
    }),
    choice('offersPerSearch', 'Offers', { None: 0, '500 a search': 500, '5,000 a search': 5000 }),
    choice('searchesPerMinute', 'Rate limit', { 'Used up': 0, '3 a minute': 3 }),
  ],
  'Extras and changes': [
    choice('extrasPriceChangePercent', 'Cost of extras', { 'Up 50%': 50, 'Down 50%': -50 }),
    choice('extrasRefused', 'Seats and bags', { 'Gone when ordered': true }),
    choice('seatRows', 'Rows in economy', { '4': 4, '60': 60 }),
    choice(
      'changeTerms',
      'Change terms',
      named(CHANGE_TERMS, (kind) => kind),
    ),
    choice(
      'changeOutcome',
      'Changes',
      named(CHANGE_OUTCOMES, (kind) => ({ kind, afterMs: 10_000 })),
    ),
    choice('acceptQueued', 'Accepting a change', { 'Left to staff': true }),
  ],
  Outcomes: [
    choice(
      'orderOutcome',
      'Orders',
      named(ORDER_OUTCOMES, (kind) => ({ kind, afterMs: 10_000 })),
    ),
    choice('orderListingDelayMs', 'Orders are listed', { 'After 20 seconds': 20_000 }),
    choice(
      'cancellationOutcome',
      'Cancellations',
      named(CANCELLATION_OUTCOMES, (kind) => kind),
    ),
    choice(
      'refundOutcome',
      'Refunds',
      named(REFUND_OUTCOMES, (kind) => ({ kind, afterMs: 10_000 })),
    ),
    choice('webhooks', 'Webhooks', {
      '10 seconds late': { delayMs: 10_000 },
      'Five at once': { copies: 5 },
      Missing: { drop: true },
      'Before the reply': { beforeReply: true },
    }),
    choice('mailOutage', 'Mail server', { Down: true }),
    choice('mailRefusal', 'Mail recipient', {
      'Relay denied': '554 5.7.1 Relay access denied',
      'No such mailbox': '550 5.1.1 User unknown',
    }),
    choice('managedPayments', 'Managed Payments', { 'On by default': true }),
  ],
  'Calls to Duffel': [
    call('search', 'Search'),
    call('poll', 'Poll'),
    call('price', 'Price'),
    call('bags', 'Bags'),
    call('seatMaps', 'Seat maps'),
    call('order', 'Order'),
    call('orderLookup', 'Look up an order'),
    call('cancellationQuote', 'Cancellation quote'),
    call('cancellationConfirm', 'Confirm it'),
    call('cancellationRead', 'Read it'),
    call('changeOffers', 'Change offers'),
    call('changePrepare', 'Choose one'),
    call('changeConfirm', 'Confirm the change'),
    call('changeRead', 'Read the change'),
    call('airlineChangeAccept', 'Accept the airline’s'),
  ],
  'Calls to Stripe': [
    call('checkout', 'Open a checkout'),
    call('expire', 'Expire it'),
    call('read', 'Read'),
    call('capture', 'Capture'),
    call('release', 'Release'),
    call('refund', 'Refund'),
  ],
};

function switchView({ name, label, positions }: Switch, faults: Faults): Html {
  const now = JSON.stringify(faults[name] ?? null);
  const options = Object.entries({ Normal: null, ...positions }).map(([text, value]) => ({
    text,
    json: JSON.stringify(value),
  }));
  // Something set through the API, which no position matches.
  if (!options.some(({ json }) => json === now)) options.push({ text: now, json: now });
  return html`<label for="${name}">${label}</label>
    <select id="${name}" class="${now !== 'null' && 'on'}">
      ${options.map(
        ({ text, json }) =>
          html`<option value="${json}" ${json === now && 'selected'}>${text}</option>`,
      )}
    </select>`;
}

export function switchesView(faults: Faults): Html[] {
  return Object.entries(GROUPS).map(
    ([title, switches]) =>
      html`<fieldset>
        <legend>${title}</legend>
        ${switches.map((each) => switchView(each, faults))}
      </fieldset>`,
  );
}
