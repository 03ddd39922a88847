import type { ReactNode } from 'react';
import type { Schemas } from '../../client/index.js';
import { routeName } from '../flights/journey.js';
import { Notice } from '../ui/notice.js';
import { describeDeparture } from './change-words.js';
import { changedLegs, compareLegs } from './compare-legs.js';
import './changes.css';

type Slice = Schemas['Slice'];

interface Props {
  before: Slice;
  after: Slice;
  headings: [before: string, after: string];
}

/** Old beside new, with each difference marked. */
export function LegComparison({ before, after, headings }: Props): ReactNode {
  return (
    <table className="comparison">
      <caption>{routeName(before)}</caption>
      <thead>
        <tr>
          <td />
          <th scope="col">{headings[0]}</th>
          <th scope="col">{headings[1]}</th>
        </tr>
      </thead>
      <tbody>
        {compareLegs(before, after).map((row) => (
          <tr key={row.name}>
            <th scope="row">{row.name}</th>
            <td>
              {row.before.map((part, index) => (
                <p key={index}>{part}</p>
              ))}
            </td>
            <td>
              {row.after.map((part, index) => (
                <p key={index}>
                  {part === row.before[index] ? (
                    part
                  ) : (
                    <>
                      <mark>{part}</mark>
                      <span className="visually-hidden"> (changed)</span>
                    </>
                  )}
                </p>
              ))}
              {row.shift && <p className="shift">{row.shift}</p>}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** All that the airline has changed. */
export function AirlineDifferences({
  before,
  after,
}: Record<'before' | 'after', Slice[]>): ReactNode {
  const legs = changedLegs(before, after);
  if (legs.length === 0) {
    return (
      <p>
        A flight may have been moved or cancelled, and we do not have the details yet. The itinerary
        below may be wrong. Ask the airline before the flight.
      </p>
    );
  }
  return legs.map((leg, index) =>
    leg.after ? (
      <LegComparison key={index} before={leg.before} after={leg.after} headings={['Was', 'Now']} />
    ) : (
      <Notice
        key={index}
        tone="bad"
        title={`The flight from ${routeName(leg.before)} is cancelled`}
      >
        <p>It was to leave on {describeDeparture(leg.before)}.</p>
      </Notice>
    ),
  );
}
