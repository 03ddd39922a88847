import type { Schemas } from '../../../client/index.js';
import { inWords } from '../../format.js';
import { ACTIONS, CAUSES } from '../case-words.js';
import { mailName } from './record.js';

type Entry = Schemas['HistoryEntry'];
type Words = Partial<Record<string, string>>;

const HEADINGS: Words = {
  created: 'The booking was made',
  checkout_opened: 'The card page was opened',
  ticketing: 'Ticketing began',
  offer_renewed: 'The fare was renewed with the supplier',
  pricing_failed: 'The supplier could not price the fare',
  order_attempted: 'The order was sent to the supplier',
  order_created: 'The supplier made the order',
  order_found: 'The order was found at the supplier',
  order_attached: 'An order was attached',
  order_unknown: 'The supplier did not say whether it made the order',
  order_presumed: 'An order may exist from before a restore',
  order_not_made: 'The supplier made no order',
  order_reported_failed: 'The supplier reported that the order failed',
  order_cancelled: 'The order was cancelled at the supplier',
  confirmed: 'The card was charged and the booking confirmed',
  tickets_issued: 'Tickets were issued',
  failed: 'The booking failed',
  expired: 'The time to pay ran out',
  payment_released: 'The payment was closed, and any hold released',
  needs_review: 'The booking was passed to an agent',
  review_lasting: 'The review has lasted an hour',
  hold_lapsing: 'The hold on the card lapses within a day',
  schedule_changed: 'The airline changed the schedule',
  disrupted: 'The airline changed or dropped a flight',
  airline_change_accepted: 'The airline’s change was accepted',
  airline_change_declined: 'The airline’s change was declined, for a full refund',
  change_requested: 'A change of flight was asked for',
  changing: 'The change went ahead',
  change_attempted: 'The change was sent to the supplier',
  change_made: 'The supplier made the change',
  change_found: 'The change was found at the supplier',
  change_unknown: 'The supplier did not say whether it made the change',
  change_not_made: 'The supplier did not make the change',
  change_needs_review: 'The change was passed to an agent',
  changed: 'The change was completed',
  change_charged: 'The money for a change was taken after all',
  change_failed: 'The change failed, and the old flights stand',
  change_expired: 'The time to pay for the change ran out',
  change_cancelled: 'The change was dropped',
  change_payment_released: 'The change’s payment was closed, and any hold released',
  cancellation_quoted: 'A cancellation was quoted',
  agent_cancelled: 'Cancelled for the traveller',
  cancelling: 'Cancelling began',
  cancelled: 'The booking was cancelled',
  cancellation_refused: 'The cancellation was refused',
  agent_refunded: 'A refund was given',
  refund_ordered: 'A refund was ordered',
  refund_pending: 'The refund is with the bank',
  refund_succeeded: 'The refund was sent to the card',
  refund_failed: 'The refund did not reach the card',
  refund_settled: 'The refund was settled another way',
  refund_noticed: 'The gateway made a refund that we did not order',
  dispute_opened: 'The cardholder disputed the charge',
  dispute_won: 'The dispute was won',
  dispute_lost: 'The dispute was lost',
  case_opened: 'A case was opened',
  case_resolved: 'A case was closed',
  agent_decided: 'A case was acted on',
  mail_sent: 'A mail was sent',
  mail_refused: 'The mailbox refused a mail',
  mail_given_up: 'A mail could not be sent',
  mail_resent: 'A mail was asked for again',
  contact_corrected: 'The contact was corrected',
  note_added: 'Note',
  terms_accepted: 'The terms were accepted',
  dangerous_goods_acknowledged: 'The notice on dangerous goods was acknowledged',
  link_requested: 'A link to the trip was asked for',
  link_opened: 'A mailed link was opened in a new browser',
  claimed_by_account: 'An account with the contact address took the trip',
  documents_deleted: 'Passports and US numbers were deleted',
  data_exported: 'The personal data was exported',
  erasure_asked: 'An erasure was asked for',
  erased: 'The people were erased',
  erased_again: 'Later notes were erased',
};

const REASONS: Words = {
  authorized: 'The money is held on the card.',
  captured: 'The money has been taken.',
  before_payment: 'Nothing had been paid.',
  by_supplier: 'It was cancelled at the supplier.',
  confirmed_late: 'The supplier carried out an earlier cancellation.',
  released: 'An agent released it.',
  hold_lapsed: 'The hold on the card ran out.',
  accepted: 'It took the request, and has not answered it.',
  nothing_due: 'There was nothing to pay.',
  replaced: 'Another change took its place.',
  declined: 'The traveller asked for a refund instead.',
  written_off: 'An agent wrote its money off.',
  order_changed: 'The flights had changed meanwhile.',
  change_found: 'The supplier had made it.',
  change_never_appeared: 'The supplier never showed it as made.',
  email: 'The email address changed.',
  phone: 'The phone number changed.',
  'email, phone': 'The email address and the phone number changed.',
};

/** An agent's own words, or already a sentence. */
const AS_WRITTEN =
  /^(terms_accepted|note_added|agent_refunded|agent_cancelled|cancellation_quoted|mail_sent|mail_refused)$/;
/** Their detail is an id. The supplier's present ones are among the booking's details. */
const ONLY_AN_ID =
  /^(offer_renewed|order_(attempted|created|found|attached|cancelled|reported_failed)|change_(requested|attempted|made|found|payment_released)|dispute_\w+)$/;

function detailOf({ action, detail }: Entry): string | undefined {
  if (!detail || ONLY_AN_ID.test(action)) return undefined;
  if (AS_WRITTEN.test(action)) return detail;
  if (action.startsWith('mail_')) return mailName(detail);
  if (action === 'changed' && detail === 'confirmed_late')
    return 'The supplier made it after it had failed.';
  if (REASONS[detail]) return REASONS[detail];
  // The rest begin with a code, such as `refund_failed: …` or `attach_order …`.
  return detail.replace(/^[a-z]+(_[a-z\d]+)*/, (code) => {
    const decision = (ACTIONS as Partial<Record<string, string[]>>)[code.replace('_', '-')];
    return decision?.[0] ?? (CAUSES as Words)[code.toUpperCase()] ?? inWords(code);
  });
}

function whoOf({ actor, actorName }: Entry): string {
  const [kind = ''] = actor.split(':');
  const kinds: Words = { system: 'Automatic', traveller: 'The traveller', agent: 'An agent' };
  return actorName ?? kinds[kind] ?? inWords(kind);
}

/** An entry of the history in words, with no codes or user ids. */
export function describeEntry(entry: Entry): {
  at: string;
  what: string;
  who: string;
  detail?: string;
} {
  const what = HEADINGS[entry.action] ?? inWords(entry.action);
  return { at: entry.at, what, who: whoOf(entry), detail: detailOf(entry) };
}
