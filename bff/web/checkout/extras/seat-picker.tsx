import { type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { formatDay } from '../../format.js';
import { Dialog } from '../../ui/dialog.js';
import type { Cell, Row } from './cabin-layout.js';
import type { Chosen } from './choices.js';
import { SeatLegend } from './seat-legend.js';
import { SeatMap } from './seat-map.js';
import { describeSeat, type SeatState, seatStates } from './seat-states.js';
import { flightName, isSeatOn, type SeatedFlight } from './seated-flights.js';
import type { Extras } from './use-extras.js';
import { priceWords } from './words.js';

interface Props {
  /** Those with a map. */
  flights: SeatedFlight[];
  first: SeatedFlight;
  /** The places in the party of all who get a seat. */
  travellers: number[];
  names: string[];
  extras: Extras;
  onClose: () => void;
}

/** One flight and one traveller at a time. A choice counts at once, so closing loses nothing. */
export function SeatPicker(props: Props): ReactNode {
  const { flights, first, travellers, names, extras, onClose } = props;
  const helpId = useId();
  const cabin = useRef<HTMLDivElement>(null);
  const [turn, setTurn] = useState({ key: first.key, traveller: travellers[0] ?? 0 });
  const [looked, setLooked] = useState<{ cell: Cell; row: Row }>();
  const [news, setNews] = useState('');
  const { traveller } = turn;
  const flight = flights.find(({ key }) => key === turn.key) ?? first;
  const offers = flight.offers.filter(({ passenger }) => passenger === traveller);
  const seated = extras.chosen.filter((one) => isSeatOn(flight.key, one));
  const seatOf = (who: number): Chosen | undefined => seated.find((one) => one.passenger === who);
  const stateOf = seatStates(offers, seated, names);
  const turns = flights.flatMap(({ key }) => travellers.map((who) => ({ key, traveller: who })));
  const next =
    turns[turns.findIndex((one) => one.key === turn.key && one.traveller === traveller) + 1];
  const label = `Seat for ${names[traveller]}, ${flightName(flight)}`;
  const companion = seated.find(({ passenger }) => passenger !== traveller);

  // The next traveller most likely wants to sit near the last one.
  useEffect(() => {
    const near = (look: string) => cabin.current?.querySelector(`[role=grid] [data-look=${look}]`);
    const seat = near('chosen') ?? near('companion');
    if (seat) seat.scrollIntoView({ block: 'center' });
    else cabin.current?.scrollTo(0, 0);
  }, [turn]);

  function goTo(to: typeof turn): void {
    setTurn(to);
    setLooked(undefined);
    setNews('');
  }

  function press({ offer, look }: SeatState): void {
    if (!offer) return;
    extras.choose(offer, look === 'chosen' ? 0 : 1);
    setNews(`${names[traveller]} has ${look === 'chosen' ? 'no seat' : `seat ${offer.seat}`}.`);
  }

  function goOn(to: typeof turn): void {
    goTo(to);
    requestAnimationFrame(() =>
      cabin.current?.querySelector<HTMLElement>('[tabindex="0"]')?.focus({ preventScroll: true }),
    );
  }

  const [seat, ...facts] = looked
    ? describeSeat(looked.cell, looked.row, stateOf(looked.cell.element))
    : [];
  return (
    <div className="seat-picker">
      <Dialog title="Choose seats" onClose={onClose}>
        <div className="seat-turns">
          <div role="group" aria-label="Flight">
            {flights.map((one) => (
              <button
                key={one.key}
                type="button"
                aria-pressed={one.key === flight.key}
                onClick={() => goTo({ key: one.key, traveller: travellers[0] ?? 0 })}
              >
                <strong>{flightName(one)}</strong>{' '}
                <span className="fine">
                  {one.segment.flightNo} · {formatDay(one.segment.departsAt)}
                </span>
              </button>
            ))}
          </div>
          <div role="group" aria-label="Traveller">
            {travellers.map((who) => {
              const own = seatOf(who);
              return (
                <button
                  key={who}
                  type="button"
                  aria-pressed={who === traveller}
                  onClick={() => goTo({ key: flight.key, traveller: who })}
                >
                  <strong>{names[who]}</strong>{' '}
                  <span className="fine">
                    {own ? `${own.seat} · ${priceWords(own.price)}` : 'No seat chosen'}
                  </span>
                </button>
              );
            })}
          </div>
        </div>
        <SeatLegend offers={offers} companion={companion && companion.passenger + 1} />
        <div className="seat-cabin" ref={cabin}>
          <p id={helpId} className="visually-hidden">
            The arrow keys move between seats. Enter or Space chooses one, or removes it.
          </p>
          {flight.map && (
            <SeatMap
              key={label + flight.key}
              label={label}
              helpId={helpId}
              map={flight.map}
              stateOf={stateOf}
              onPress={press}
              onLook={setLooked}
            />
          )}
        </div>
        <div className="seat-footer">
          <p className="seat-facts">
            {seat && <strong>{seat}</strong>}
            {seat && facts.join(' · ')}
            {!seat &&
              (offers.length > 0
                ? `Choose a seat for ${names[traveller]}. To remove it, choose it again.`
                : `The airline has no seat on sale for ${names[traveller]} on this flight.`)}
          </p>
          <p className="visually-hidden" role="status">
            {news}
          </p>
          <div className="actions">
            {next && (
              <button type="button" className="button primary" onClick={() => goOn(next)}>
                {next.key === flight.key ? 'Next traveller' : 'Next flight'}
              </button>
            )}
            <button type="button" className={next ? 'button' : 'button primary'} onClick={onClose}>
              Done
            </button>
          </div>
        </div>
      </Dialog>
    </div>
  );
}
