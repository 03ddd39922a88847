import { type ReactNode, useEffect, useRef } from 'react';
import { Link } from 'wouter';
import type { Schemas } from '../../client/index.js';
import { Timeline } from '../flights/timeline.js';
import { dayFromNow, formatDay } from '../format.js';
import { nearbyDay } from './nearby-days.js';
import { writeSearch } from './search-url.js';
import { legName, useView } from './use-view.js';

export function ChosenLegs({ slices }: { slices: Schemas['Slice'][] }): ReactNode {
  const { search, legs, chosen, linkTo } = useView();
  return slices.slice(0, chosen.length).map((slice, index) => (
    <section
      key={index}
      className="card chosen-leg"
      aria-label={`${legName(search, index)}, chosen`}
    >
      <div className="spread">
        <h2 className="eyebrow">
          {legName(search, index)} · {formatDay(legs[index]?.date ?? '')}
        </h2>
        <Link href={linkTo({ chosen: chosen.slice(0, index).join() })}>
          Change<span className="visually-hidden"> {legName(search, index)}</span>
        </Link>
      </div>
      <Timeline slice={slice} />
    </section>
  ));
}

/** It has no price, since each day costs a supplier's search. */
function DayLink({ days }: { days: -1 | 1 }): ReactNode {
  const { search, chosen, linkTo } = useView();
  const day = nearbyDay(search, chosen.length, days, dayFromNow(0));
  if (!day) return null;
  const changes = Object.fromEntries(new URLSearchParams(writeSearch(day.search)));
  return (
    <Link href={linkTo(changes)} className="button small" rel="nofollow" data-days={days}>
      <span className="visually-hidden">The day {days < 0 ? 'before' : 'after'}: </span>
      {formatDay(day.date)}
    </Link>
  );
}

/** Says which leg is being chosen, with the days on either side of it. */
export function StepHeading(): ReactNode {
  const { search, legs, chosen } = useView();
  const step = chosen.length;
  const heading = useRef<HTMLHeadingElement>(null);
  const shownStep = useRef(step);
  // The link that was clicked is gone, and the page may be scrolled far down.
  useEffect(() => {
    if (shownStep.current === step) return;
    shownStep.current = step;
    scrollTo(0, 0);
    heading.current?.focus();
  }, [step]);

  const { origin = '', destination = '', date = '' } = legs[step] ?? {};
  const name = legName(search, step).toLowerCase();
  return (
    <div className="step-heading">
      <div>
        <h2 ref={heading} tabIndex={-1}>
          Choose {search.slices ? name : `your ${name}`}
        </h2>
        {legs.length > 1 && (
          <p className="fine">
            Step {step + 1} of {legs.length} · {origin} to {destination}
          </p>
        )}
      </div>
      <nav className="days" aria-label="Other days">
        <DayLink days={-1} />
        <strong aria-current="date">{formatDay(date)}</strong>
        <DayLink days={1} />
      </nav>
    </div>
  );
}
