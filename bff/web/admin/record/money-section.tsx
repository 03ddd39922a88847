import type { ReactNode } from 'react';
import type { Schemas } from '../../../client/index.js';
import { formatInstant, formatMoney, inWords } from '../../format.js';
import { Facts } from '../../ui/facts.js';
import { Section } from '../../ui/section.js';
import type { BookingRecord } from './record.js';

const MOVEMENTS: Partial<Record<string, string>> = {
  CHARGE: 'Charged to the card',
  COST: 'Paid to the supplier',
  REFUND: 'Refunded to the card',
  CHARGEBACK: 'Lost in a dispute',
  SUPPLIER_REFUND: 'Repaid by the supplier',
};
const MONEY_IN = ['CHARGE', 'SUPPLIER_REFUND'];

/** A refund that has succeeded is only in the movements. */
const UNFINISHED: Partial<Record<string, [tone: string, label: string]>> = {
  DUE: ['warning', 'Not sent yet'],
  PENDING: ['info', 'With the bank'],
  FAILED: ['bad', 'Did not reach the card'],
};

function Movement({ entry: { at, kind, amount } }: { entry: Schemas['LedgerEntry'] }): ReactNode {
  const isReversal = amount.amount.startsWith('-');
  const size = formatMoney({ ...amount, amount: amount.amount.replace('-', '') });
  return (
    <li className="line">
      <span>
        {MOVEMENTS[kind] ?? inWords(kind)}
        {isReversal && ': reversed'}
        <span className="fine">{formatInstant(at)}</span>
      </span>
      <span className="amount">{`${MONEY_IN.includes(kind) === isReversal ? '−' : '+'}${size}`}</span>
    </li>
  );
}

export function MoneySection({ record }: { record: BookingRecord }): ReactNode {
  const { booking, cost, ledger, refunds } = record;
  const { total, charged, refunded, cancellation } = booking;
  const { serviceFee } = booking.chargedBreakdown ?? booking.breakdown;
  const isCredit = booking.status === 'CANCELLED' && cancellation?.refundTo === 'AIRLINE_CREDIT';
  const unfinished = refunds.flatMap(({ at, amount, state }, index) => {
    const [tone, label] = UNFINISHED[state] ?? [];
    if (!label) return [];
    return (
      <li key={`refund ${index}`} className="line">
        <span>
          Refund of {formatMoney(amount)}
          <span className="fine">Ordered {formatInstant(at)}</span>
        </span>
        <span className={`badge ${tone ?? ''}`}>{label}</span>
      </li>
    );
  });
  return (
    <Section title="Money">
      <Facts
        facts={{
          [booking.changes.length > 0 ? 'Price at checkout' : 'Price']: formatMoney(total),
          'Supplier’s cost': cost && formatMoney(cost),
          'Our fee': formatMoney(serviceFee),
          Charged: charged ? formatMoney(charged) : 'Nothing',
          'Sent back or on its way':
            refunded && Number(refunded.amount) > 0 && formatMoney(refunded),
          'Airline credit':
            isCredit &&
            (cancellation.refund ? formatMoney(cancellation.refund) : 'Amount not known'),
          'Credit’s code': cancellation?.creditCodes?.join(', '),
        }}
      />
      <hr />
      {ledger.length === 0 ? (
        <p className="muted">No money has moved.</p>
      ) : (
        <ul className="lines-of-record" aria-label="Movements of money">
          {ledger.map((entry, index) => (
            <Movement key={index} entry={entry} />
          ))}
          {unfinished}
        </ul>
      )}
    </Section>
  );
}
