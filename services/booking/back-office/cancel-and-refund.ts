import { AppError, invalidField } from '../../runtime/kernel/errors.js';
import { type Money, moneyText } from '../../runtime/kernel/money.js';
import { orderDiscretionaryRefund, refuseIfDisputed } from '../cancellation/order-refund.js';
import { quoteCancellation, requestCancellation } from '../cancellation/request-cancellation.js';
import type { CancellationQuote } from '../model/booking.js';
import { hashOfKey } from '../model/idempotency-key.js';
import type { Fault } from '../model/refund-terms.js';
import type { Edit, Ports } from '../ports/ports.js';
import { getAnyBooking } from '../trips/read-bookings.js';
import type { Agent } from './agent.js';
import { cleanNote } from './clean-note.js';

function requireRefundPermission({ mayRefund }: Agent): void {
  if (mayRefund) return;
  const message = 'A named fault gives everything back, so it needs the permission to refund.';
  throw new AppError('FORBIDDEN', message);
}

/** A quote in a few words, for the history. */
function summaryOf({ terms: { refund, refundTo }, fault }: CancellationQuote): string {
  const form = refundTo === 'CARD' ? 'to the card' : 'in airline credit';
  const amount = refund ? `${moneyText(refund)} ${form}.` : 'The refund is not known.';
  return fault ? `${amount} The ${fault.toLowerCase()} is at fault.` : amount;
}

export async function quoteForTraveller(
  ports: Ports,
  agent: Agent,
  id: string,
  fault: Fault | undefined,
): Promise<CancellationQuote> {
  if (fault) requireRefundPermission(agent);
  const known = await getAnyBooking(ports, id);
  if (fault) refuseIfDisputed(known);
  const asAgent = (edit: Edit) =>
    ports.bookings.change(id, agent, (draft) => {
      edit(draft);
      const quote = draft.booking.cancellationQuote;
      if (!quote) return;
      quote.byAgent = { isFaultNamed: fault !== undefined };
      draft.record('cancellation_quoted', summaryOf(quote));
    });
  return quoteCancellation(ports, known, asAgent, fault);
}

export async function cancelForTraveller(
  { bookings }: Ports,
  agent: Agent,
  id: string,
  { cancellationQuoteId, note: typed }: { cancellationQuoteId?: string; note?: string },
): Promise<void> {
  const note = cleanNote(typed, 'note');
  await bookings.change(id, agent, (draft) => {
    const { status, cancellationQuote: quote } = draft.booking;
    if (status === 'CANCELLING' || status === 'CANCELLED') return;
    const isAccepted = quote && quote.id === cancellationQuoteId?.trim();
    if (isAccepted && quote.byAgent?.isFaultNamed) {
      requireRefundPermission(agent);
      refuseIfDisputed(draft.booking);
    }
    const detail = [quote && summaryOf(quote), note].filter(Boolean).join(' ');
    draft.record('agent_cancelled', detail || undefined);
    requestCancellation(draft, cancellationQuoteId);
  });
}

export async function refundBooking(
  { bookings }: Ports,
  agent: Agent,
  id: string,
  typed: { idempotencyKey: string; amount: Money; reason: string },
): Promise<void> {
  const reason = cleanNote(typed.reason, 'reason');
  if (!reason) throw invalidField('reason', 'Say why the money goes back.');
  const refund = { key: `Agt-${hashOfKey(typed.idempotencyKey)}`, amount: typed.amount, reason };
  await bookings.change(id, agent, (draft) => orderDiscretionaryRefund(draft, refund));
}
