import type { ReactNode } from 'react';
import type { Schemas } from '../../client/index.js';
import { routeName } from '../flights/journey.js';
import { formatInstant, formatMoney, formatUnlessZero, inWords } from '../format.js';
import { Section } from '../ui/section.js';
import { CHANGE_LOOKS, describeDeparture, describeRefund, explainFailure } from './change-words.js';
import { LegComparison } from './leg-comparison.js';

type Change = Schemas['Change'];

function describeMoney(change: Change): string {
  const { status, due, refund, paymentDeadline } = change;
  const charged = formatUnlessZero(change.charged);
  switch (status) {
    case 'PENDING_PAYMENT':
      return `${formatMoney(due)} to pay by ${formatInstant(paymentDeadline)}`;
    case 'TICKETING':
    case 'NEEDS_REVIEW':
      return formatUnlessZero(due) ? `${formatMoney(due)} held on the card` : 'Nothing to pay';
    default: {
      const back = status === 'CONFIRMED' && refund && describeRefund(refund);
      return (
        [charged && `${charged} charged`, back].filter(Boolean).join(', ') || 'Nothing charged'
      );
    }
  }
}

function ChangeEntry({ change }: { change: Change }): ReactNode {
  const { status, before, after, cabinClass, createdAt } = change;
  const { tone, label } = CHANGE_LOOKS[status];
  return (
    <li className="change-entry">
      <p className="spread">
        <strong>{routeName(after)}</strong> <span className={`badge ${tone}`}>{label}</span>
      </p>
      <p>
        New flight on {describeDeparture(after)}
        {cabinClass && `, in ${inWords(cabinClass)}`} · {describeMoney(change)}
      </p>
      <p className="fine">
        Asked for on {formatInstant(createdAt)}. {status === 'FAILED' && explainFailure(change)}
      </p>
      <details>
        <summary>Compare the flights</summary>
        <LegComparison before={before} after={after} headings={['From', 'To']} />
      </details>
    </li>
  );
}

/** Every change that was asked for, the latest first. */
export function ChangeList({ changes }: { changes: Change[] }): ReactNode {
  if (changes.length === 0) return null;
  return (
    <Section title="Changes">
      <ul className="rows">
        {changes.toReversed().map((change) => (
          <ChangeEntry key={change.id} change={change} />
        ))}
      </ul>
    </Section>
  );
}
