import type { Segment, Slice } from '../../../proto/gen/jetway/flight/v1/itinerary.js';
import type { MailFact, MailSection } from '../../common/mail/description.js';
import { MINUTE_MS } from '../../runtime/kernel/clock.js';
import { changedSlices, matchSlices } from '../model/schedule.js';
import {
  airportText,
  cityOf,
  directionText,
  durationText,
  flightText,
  timeText,
} from './flight-words.js';

function connection(landing: Segment, next: Segment): MailFact {
  const minutes = Math.round(
    (Date.parse(next.departsAt) - Date.parse(landing.arrivesAt)) / MINUTE_MS,
  );
  const [from, to] = [landing.destination?.code, next.origin?.code];
  const city = cityOf(landing.destination);
  // An airline's change can leave a connection that cannot be made.
  const wait =
    minutes > 0 ? `${durationText(minutes)} in ${city}` : `No time to connect in ${city}`;
  const move = from === to ? '' : `. You must change airports, from ${from} to ${to}.`;
  return { label: 'Connection', value: wait + move, startsGroup: true };
}

function segmentFacts(segment: Segment, index: number, all: Segment[]): MailFact[] {
  const previous = all[index - 1];
  return [
    ...(previous ? [connection(previous, segment)] : []),
    { label: 'Flight', value: flightText(segment), isStrong: true, startsGroup: true },
    { label: 'Departs', value: `${timeText(segment.departsAt)}\n${airportText(segment.origin)}` },
    {
      label: 'Arrives',
      value: `${timeText(segment.arrivesAt)}\n${airportText(segment.destination)}`,
    },
  ];
}

function sliceSection(slice: Slice): MailSection {
  const { durationMinutes, stops, segments } = slice;
  const stopping = stops === 0 ? 'non-stop' : `with ${stops} ${stops === 1 ? 'stop' : 'stops'}`;
  return {
    title: directionText(slice),
    facts: segments.flatMap(segmentFacts),
    paragraphs: [`${durationText(durationMinutes)}, ${stopping}. Times are local.`],
  };
}

/** All that is needed to travel. */
export const flightSections = (slices: Slice[]): MailSection[] => slices.map(sliceSection);

const segmentLine = (segment: Segment): string =>
  `${flightText(segment)}\n${segment.origin?.code} ${timeText(segment.departsAt)}\n${segment.destination?.code} ${timeText(segment.arrivesAt)}`;

const sliceLines = ({ segments }: Slice): string => segments.map(segmentLine).join('\n');

/** Enough to know which trip is meant. */
export const flightSummary = (slices: Slice[]): MailSection => ({
  title: 'Flights, in local time',
  facts: slices.flatMap(({ segments }) =>
    segments.map((segment, index) => ({
      label: `${cityOf(segment.origin)} to ${cityOf(segment.destination)}`,
      value: segmentLine(segment),
      startsGroup: index === 0,
    })),
  ),
});

const COMPARED: [string, (segment: Segment) => string][] = [
  ['From', ({ origin }) => airportText(origin)],
  ['Departs', ({ departsAt }) => timeText(departsAt)],
  ['To', ({ destination }) => airportText(destination)],
  ['Arrives', ({ arrivesAt }) => timeText(arrivesAt)],
];

function segmentChanges(old: Segment, now: Segment): MailFact[] {
  if (changedSlices([{ segments: [old] }], [{ segments: [now] }]).length === 0) return [];
  const [value, was] = [flightText(now), flightText(old)];
  return [
    {
      label: 'Flight',
      value,
      was: was === value ? undefined : was,
      isStrong: true,
      startsGroup: true,
    },
    ...COMPARED.map(([label, text]) => ({ label, value: text(now), was: text(old) })).filter(
      (fact) => fact.value !== fact.was,
    ),
  ];
}

function sliceChanges(old: Slice, now: Slice | undefined): MailFact[] {
  if (now?.segments.length !== old.segments.length) {
    const value = now ? sliceLines(now) : 'Dropped by the airline';
    return [{ label: 'Flights', value, was: sliceLines(old) }];
  }
  return now.segments.flatMap((segment, at) =>
    segmentChanges(old.segments[at] ?? segment, segment),
  );
}

/** One section for each direction that has changed, with the old beside the new. */
export function changeSections(before: Slice[], after: Slice[]): MailSection[] {
  const matches = matchSlices(before, after);
  const changed = before.map((old, index) => ({
    slice: old,
    facts: sliceChanges(old, matches[index]),
  }));
  const added = after
    .filter((now) => !matches.includes(now))
    .map((slice) => ({ slice, facts: [{ label: 'New flights', value: sliceLines(slice) }] }));
  return [...changed, ...added]
    .filter(({ facts }) => facts.length > 0)
    .map(({ slice, facts }) => ({ title: `What changed: ${directionText(slice)}`, facts }));
}
