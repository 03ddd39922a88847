import { BODY_LIMIT_BYTES, SLOW_CLIENT_MS } from '../../bff/build-app.js';
import { ADMISSION } from '../../bff/edge/overload/admission.js';
import type { Rate } from '../../bff/edge/overload/limiter.js';
import { RATES } from '../../bff/edge/overload/rate-limits.js';
import { WAIT_SHARE } from '../../bff/edge/overload/shedding.js';
import { MAX_STREAMS, MAX_STREAMS_PER_USER } from '../../bff/edge/replies/streams.js';
import { LIMIT_BYTES } from '../../bff/edge/request/raw-body.js';
import { MAX_DEPTH } from '../../bff/edge/request/json-body.js';
import { MAX_REPORTED_FIELDS } from '../../bff/edge/request/validation.js';
import { BUDGETS_MS, LIMIT_NAMES, type LimitName } from '../../bff/edge/route-policy.js';
import { MAX_BUDGET_MS } from '../../bff/edge/security/check-route-settings.js';
import { MAX_PASSWORD_LENGTH, MIN_PASSWORD_LENGTH } from '../../services/auth/model/credentials.js';
import { MAX_WRONG_CODES } from '../../services/auth/model/factor.js';
import { MAX_RUNNING, MAX_WAITING } from '../../services/auth/sign-in/argon2-passwords.js';
import { MAX_SIGN_INS, REFRESHES_PER_MINUTE } from '../../services/auth/sign-in/sessions.js';
import { MAX_SAVED_TRAVELLERS } from '../../services/booking/travellers/saved-travellers.js';
import {
  BACKGROUND_MINIMUM,
  CALL_RESERVES,
  type Reserves,
  SEARCH_RESERVES,
} from '../../services/common/vendor-calls/call-budget.js';
import {
  VENDOR_PRIORITIES,
  type VendorPriority,
} from '../../services/common/vendor-calls/priority.js';
import { MAX_LEGS, MAX_PARTY } from '../../services/flight/model/criteria.js';
import { DAILY_RESERVES, SMALL_DAILY_SHARE } from '../../services/flight/search/search-limits.js';
import {
  STRIPE_CALLS_PER_SECOND,
  YIELD_TO_PAID_MS,
} from '../../services/payment/gateways/stripe/stripe-quota.js';
import { MAX_REFUNDS } from '../../services/payment/refunds/refund-payment.js';
import { code, table } from './markdown.js';

// These two are typed by the code's own names, so a new budget or rate does not compile until it is here.
const BUDGETS: Record<keyof typeof BUDGETS_MS, string> = {
  quote: 'A quote of a fare; offers for a change',
  supplier: 'A search, and other routes that wait for a supplier, Stripe or an identity provider',
  default: 'Any other route',
  section: 'An optional section of a [page](routes.md#pages)',
};

const COUNTED: Record<LimitName, string> = {
  search: 'Searches that go to a supplier',
  quote:
    'Quotes, of fares and of cancellations; lists of extras; offers for a change; exports of personal data',
  checkout: 'Booking, and opening or verifying a payment',
  refresh: 'Refreshing a sign-in',
  signIn: 'Signing in, and using a password, a code or a link',
  newAccount: 'New accounts',
  guest: 'New guests',
  mail: 'Requests that send mail',
  webhook: 'Webhooks',
  default: 'Any other route',
};

const SERVED: Record<VendorPriority, string> = {
  paid: 'Ticketing, changing, cancelling, refunding, and releasing a hold',
  checkout: 'Bookings, payments and cancellation quotes; closing an unpaid checkout',
  quote: 'Quotes of fares; lists of extras; offers for a change',
  search: 'Shared searches',
  background: 'Checks of orders and payments; polls of open checkouts; suggestions of places',
};

const percent = (part: number): string => `${Math.round(part * 100)}%`;
const count = (value: number): string => value.toLocaleString('en-US');
const time = (ms: number): string => (ms < 1000 ? `${ms} ms` : `${ms / 1000} s`);
const size = (bytes: number): string =>
  bytes < 2 ** 20 ? `${bytes / 2 ** 10} KiB` : `${bytes / 2 ** 20} MiB`;

function rate(given: Rate | undefined): string {
  if (!given) return '';
  const minutes = given.perSeconds / 60;
  return `${count(given.requests)} ${minutes === 1 ? 'a minute' : `in ${minutes} minutes`}`;
}

const budgets = (): string => `## Time budgets

${table(
  ['What', 'Budget'],
  Object.entries(BUDGETS).map(([name, what]) => [
    what,
    time(BUDGETS_MS[name as keyof typeof BUDGETS]),
  ]),
)}

A route of your own may ask for up to ${time(MAX_BUDGET_MS)}. The header \`X-Request-Timeout-Ms\` can make a budget shorter, never longer.`;

const sizes = (): string => `## Sizes

${table(
  ['What', 'Limit'],
  [
    ['A body', `${size(BODY_LIMIT_BYTES)}, nested at most ${MAX_DEPTH} deep`],
    ["A webhook's body", size(LIMIT_BYTES)],
    ['A string or a list', 'Its maximum in the OpenAPI document'],
    ['Time to send a request', `${time(SLOW_CLIENT_MS)}, then 408`],
    ['Fields that one schema error names', count(MAX_REPORTED_FIELDS)],
    [
      'Open event streams, at each BFF',
      `${MAX_STREAMS_PER_USER} for a user, and ${count(MAX_STREAMS)} in all`,
    ],
    ['Legs of a trip', count(MAX_LEGS)],
    ['Travellers in a booking', count(MAX_PARTY)],
    ['Saved travellers of an account', count(MAX_SAVED_TRAVELLERS)],
    ['Refunds of a payment', count(MAX_REFUNDS)],
    ['A password', `${MIN_PASSWORD_LENGTH} to ${MAX_PASSWORD_LENGTH} characters`],
    [
      'Passwords being hashed, in a process',
      `${MAX_RUNNING}, so that Node's other worker threads stay free. ${MAX_WAITING} more wait; the next gets 503`,
    ],
    ['Sign-ins of one account', `${MAX_SIGN_INS}. The next ends the one that was used longest ago`],
    [
      'Wrong codes in a row, for one account',
      `${MAX_WRONG_CODES}, then [a wait](second-factor.md#codes)`,
    ],
    ['Refreshes of one sign-in', `${REFRESHES_PER_MINUTE} a minute`],
  ],
)}`;

const rates = (): string => `## Rates

${table(
  ['`limit`', 'Counts', 'For each caller', 'For each account'],
  LIMIT_NAMES.map((name) => [
    code(name),
    COUNTED[name],
    rate(RATES[name].caller),
    rate(RATES[name].account),
  ]),
)}

A caller is a registered user, or else an IP address; an IPv6 /64 is one address. An account is the signed-in user, or the
\`email\` in the body. Replicas share their counts through Redis, and each BFF takes a hundredth of an allowance at a time.

- A search that is [shared](search.md#sharing) with an earlier one counts only as \`default\`.
- A request that is refused for its token is not counted. A 429 would come after the same work, and would stop a client from refreshing.
- Behind a proxy, set \`TRUST_PROXY\`. A port in \`X-Forwarded-For\` is ignored. In production, the log warns once if that header comes from anyone else.`;

function vendorCalls(): string {
  const upTo = (reserves: Reserves, priority: VendorPriority): string =>
    priority === 'paid' ? 'All' : percent(1 - reserves[priority]);
  const rows = VENDOR_PRIORITIES.map((priority) => {
    const searches = priority !== 'checkout' && priority !== 'background';
    return [
      code(priority),
      SERVED[priority],
      upTo(CALL_RESERVES, priority),
      searches ? upTo(SEARCH_RESERVES, priority) : '',
      priority === 'paid' ? 'No limit' : searches ? upTo(DAILY_RESERVES, priority) : '',
    ];
  });
  return `## Vendor calls

Each call to Duffel or Stripe has a priority. It is sent only while the calls of all priorities, on all replicas, have used
less than its part of the quota. Otherwise a request gets 503, and a job tries again later. After \`respond-async\`, the search fails instead.

${table(['Priority', 'Work', "A vendor's calls", "Duffel's searches", code('SEARCHES_PER_DAY')], rows)}

- **Fair shares.** At each unpaid priority, a user stops at half of the room that others have left, and gets 429. The guests at
  one address together stop at two thirds, and so do the accounts at one address. Of \`SEARCHES_PER_DAY\`, the first ${SMALL_DAILY_SHARE} are free of this rule.
- **Background checks** of paid bookings always get ${percent(BACKGROUND_MINIMUM)} of a quota. The last poll of an open checkout is \`paid\`, and so is the check after a webhook that may mean a payment.
- **Each priority has its own circuit breakers and bulkheads** at the vendors. \`paid\` also has its own between services.
- **Duffel** states its quotas in its replies. A replica that has had no reply yet holds nothing back.
- **Stripe** is taken to allow ${STRIPE_CALLS_PER_SECOND.live} calls a second, or ${STRIPE_CALLS_PER_SECOND.test} with a test key. After a 429, a replica sends no unpaid call for a second. If the
  refused call was \`paid\`, it waits until a \`paid\` call is answered, for up to ${time(YIELD_TO_PAID_MS)}.
- **\`SEARCHES_PER_DAY\`** counts shared and private searches, once for each supplier. Shared results are still served when it is used up.
  The count is in Redis. Without \`REDIS_URL\`, a restart resets it.
- **While Redis is down**, each replica counts alone from the last total that it saw. Together they can then pass a limit.`;
}

function overload(): string {
  const { perTurn, maxQuickInFlight, maxHighInFlight, maxWaiting } = ADMISSION;
  const { harmlessQueue, longQueue, slowQueueMs, sheddingMs } = ADMISSION;
  return `## Overload

The BFF admits ${perTurn} requests in one turn of the event loop. At most ${maxQuickInFlight} requests with a budget of ${time(BUDGETS_MS.default)} or less run at once;
those that hash a password do not count. The others wait, \`normal\` before \`low\`. The BFF sheds load with 503:

- While more than ${harmlessQueue} requests wait, it refuses any that has waited for ${WAIT_SHARE * 100}% of its budget.
- For ${time(sheddingMs)} after a refusal, it refuses a new request if its queue is longer than ${longQueue} and the oldest has waited ${time(slowQueueMs)}.

${table(
  ['`priority`', 'Routes', 'Refused at once when'],
  [
    ['`low`', 'Searches, places', `${count(maxWaiting.low)} requests wait`],
    ['`normal`', 'Pages and most others', `${count(maxWaiting.normal)} requests wait`],
    [
      '`high`',
      'Checkout, webhooks, refresh',
      `${count(maxHighInFlight)} of them are running; they never wait`,
    ],
  ],
)}`;
}

export function limitsPage(): string {
  return ['# Limits', budgets(), sizes(), rates(), vendorCalls(), overload()].join('\n\n');
}
