import type { Airline } from '../schedule/airlines.js';
import { localTime } from '../schedule/local-time.js';
import { spread } from '../schedule/spread.js';
import type { Leg } from '../schedule/timetable.js';
import type { Duffel, Extra } from './state.js';

/** Of each flight's seats, this share went to people who did not book here. */
const SOLD_ELSEWHERE = 0.3;

/** @example flightName('EK501', '2027-03-05') // 'EK501 2027-03-05' */
export const flightName = (flightNo: string, date: string): string => `${flightNo} ${date}`;

export function flightOf({ code }: Airline, { flightNumber, origin, departsAt }: Leg): string {
  return flightName(code + flightNumber, localTime(origin.timeZone, departsAt).slice(0, 10));
}

const seatId = (flight: string, designator: string): string => `${flight} ${designator}`;

/** Tells which seats of a flight can still be had. */
export function freeSeatsOf(duffel: Duffel, flight: string): (designator: string) => boolean {
  const taken = new Set(duffel.takenSeats.childrenOf(flight).map(({ id }) => id));
  return (designator) =>
    !taken.has(seatId(flight, designator)) && spread(flight, designator) >= SOLD_ELSEWHERE;
}

export function takeSeat(duffel: Duffel, flight: string, designator: string): void {
  duffel.takenSeats.put({ id: seatId(flight, designator), parentId: flight });
}

export function takeSeats(duffel: Duffel, extras: Extra[] = []): void {
  for (const { seat } of extras) if (seat) takeSeat(duffel, seat.flight, seat.designator);
}

/** A seat that was lost with its slice was given back then, and may be someone else's by now. */
export function giveBackSeats(duffel: Duffel, extras: Extra[] = []): void {
  for (const { seat, slices } of extras) {
    if (seat && slices.length > 0) duffel.takenSeats.remove(seatId(seat.flight, seat.designator));
  }
}
