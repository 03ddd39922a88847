import * as rpc from '../../../proto/gen/jetway/booking/v1/review.js';
import { supplierOf } from '../../common/suppliers.js';
import type { Booking, CancellationQuote, HistoryEntry } from '../model/booking.js';
import { cashCostOf } from '../model/change.js';
import { type LedgerEntry, postToLedger } from '../model/ledger.js';
import { cancellationQuoteMessage } from '../model/messages.js';
import { costOf, withExtras } from '../model/prices.js';
import { resendableMails } from './resend-mail.js';

const MAIL_STATES: Partial<Record<string, string>> = {
  mail_sent: 'SENT',
  mail_refused: 'REFUSED',
  mail_given_up: 'GIVEN_UP',
};

/** The history has every mail that has ended, also those of the first release. */
function mailsOf(booking: Booking, history: HistoryEntry[]): rpc.BookingMail[] {
  const { sentMails = [], unsentMails = [] } = booking;
  const ended = history.flatMap(({ at, action, detail }): rpc.BookingMail[] => {
    const [time, state] = [new Date(at), MAIL_STATES[action]];
    if (!state) return [];
    if (state === 'GIVEN_UP') return [{ time, state, kind: detail }];
    const sent = sentMails.find(({ sentAt, headline }) => sentAt === at && headline === detail);
    return [{ time, state, kind: sent?.kind, headline: detail }];
  });
  return [
    ...ended,
    ...unsentMails.map(({ createdAt, kind }) => ({
      time: new Date(createdAt),
      state: 'WAITING',
      kind,
    })),
  ];
}

export function staffQuoteMessage(quote: CancellationQuote): rpc.StaffQuote {
  const { fault, byAgent, supplierRefund } = quote;
  return {
    terms: cancellationQuoteMessage(quote),
    fault: fault && rpc.Fault[fault],
    faultNamed: byAgent?.isFaultNamed ?? false,
    supplierRefund: supplierRefund?.amount,
    supplierRefundForm: supplierRefund?.form,
  };
}

type Parts = Pick<
  rpc.BookingRecord,
  'supplier' | 'cost' | 'ledger' | 'refunds' | 'mails' | 'resendableMails' | 'cancellationQuote'
>;

/** What a record says of money and mails. */
export function recordParts(
  {
    booking,
    history,
    ledger,
  }: { booking: Booking; history: HistoryEntry[]; ledger: LedgerEntry[] },
  now: number,
): Parts {
  const { offer, order, changes = [], cancellationQuote: quote } = booking;
  const first = order?.total ?? withExtras(costOf(offer), booking.extras);
  // The backfill may not have reached it yet.
  const entries = booking.posted ? ledger : postToLedger({ ...booking }, now);
  const isQuoted = booking.status === 'CONFIRMED' && quote?.byAgent && quote.expiresAt > now;
  return {
    supplier: supplierOf(offer),
    cost: {
      ...first,
      minorUnits: changes.reduce(
        (sum, change) => sum + cashCostOf(change),
        first.minorUnits + (order?.outsideCost ?? 0),
      ),
    },
    ledger: entries
      .toSorted((a, b) => a.at - b.at)
      .map(({ at, kind, amount }) => ({ time: new Date(at), kind, amount })),
    refunds: booking.refunds.map(({ createdAt, amount, state }) => ({
      orderTime: new Date(createdAt),
      amount,
      state,
    })),
    mails: mailsOf(booking, history),
    resendableMails: resendableMails(booking),
    cancellationQuote: isQuoted ? staffQuoteMessage(quote) : undefined,
  };
}
