export const TRAVELLERS_PER_EPISODE = 50;

/** The usual chance of each fault, each time that it could strike. */
export const USUAL_RATES = {
  crash: 0.002,
  pause: 0.0005,
  'database error': 0.002,
  'lost request': 0.03,
  'lost reply': 0.03,
  'late request': 0.02,
  outage: 0.0002,
  'lost event': 0.15,
  'repeated event': 0.15,
  'late event': 0.15,
  'stored 500': 0.03,
  'lapsed hold': 0.01,
  'slow or failed refund': 0.1,
  dispute: 0.005,
  'changed offer': 0.06,
  'odd order outcome': 0.12,
  'odd cancellation': 0.1,
  'cancelled by airline': 0.005,
  'changed extras': 0.1,
  'extras unread': 0.05,
  'moved change price': 0.06,
  'odd change outcome': 0.25,
  'change in vouchers': 0.1,
  'change calls fail': 0.08,
  'cancelled during change': 0.02,
  'changed by airline': 0.06,
  'fickle traveller': 0.15,
};

/** Each of these strikes a paid booking or one of its payments, and never ends. */
const LASTING_RATES = {
  'capture forbidden': 0.02,
  'release forbidden': 0.05,
  'refund forbidden': 0.08,
  'refund stays pending': 0.08,
  'payment lost': 0.02,
  'order lost': 0.02,
  'cancellation unanswered': 0.08,
  'mailbox refuses': 0.02,
  'mail server refuses': 0.02,
};

/** What `--harsh` adds or raises. Most need a person, so they would hide the share at the usual rates. */
export const HARSH_RATES = {
  ...LASTING_RATES,
  'cancelled before capture': 0.04,
  'changed by airline': 0.15,
  'cancelled during change': 0.08,
  'extras never read': 0.1,
  'change calls fail for good': 0.15,
  'called a duplicate': 0.02,
  'decided dispute': 0.02,
  'unanswered 3-D Secure': 0.02,
  'order times out': 0.12,
  'late refund': 0.25,
  'stalled saga': 0.03,
  'hasty agent': 0.2,
  'goodwill refund': 0.1,
};

export type LastingFault = keyof typeof LASTING_RATES;
export type Fault = keyof typeof USUAL_RATES | keyof typeof HARSH_RATES;
