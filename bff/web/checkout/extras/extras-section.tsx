import type { ReactNode } from 'react';
import type { Schemas } from '../../../client/index.js';
import { Boundary } from '../../ui/boundary.js';
import { Notice } from '../../ui/notice.js';
import { Section, Skeleton } from '../../ui/section.js';
import { Bags } from './bags.js';
import { Seats } from './seats.js';
import type { Extras } from './use-extras.js';

interface Props {
  quote: Schemas['Quote'];
  names: string[];
  extras: Extras;
}

function Standing({ extras: { source, onSale } }: Props): ReactNode {
  const { data, isError, isFetching, refetch } = source;
  if (!data && !isError) {
    return (
      <>
        <p className="muted">We are asking the airline. You need not wait to book the flight.</p>
        <Skeleton label="seats and bags" rows={2} />
      </>
    );
  }
  const troubles = data?.warnings.map(({ message }) => message) ?? [
    'Seats and bags cannot be shown now. You can still book the flight.',
  ];
  if (troubles.length === 0 && onSale.length > 0) return null;
  const retry = (
    <button
      type="button"
      className="button small"
      aria-busy={isFetching}
      onClick={() => !isFetching && refetch()}
    >
      Try again
    </button>
  );
  return (
    <Notice action={retry}>
      {troubles.map((message) => (
        <p key={message}>{message}</p>
      ))}
      {troubles.length === 0 && (
        <p>
          The airline offers no seats or bags with this fare here. You can book the flight, and ask
          the airline for them afterwards.
        </p>
      )}
    </Notice>
  );
}

/** Whatever happens in here, the flight can be bought. */
export function ExtrasSection(props: Props): ReactNode {
  return (
    <Section title="Seats and bags (optional)">
      <Boundary name="Seats and bags" onRetry={props.extras.source.refetch}>
        <Standing {...props} />
        <Seats {...props} />
        <Bags {...props} />
      </Boundary>
    </Section>
  );
}
