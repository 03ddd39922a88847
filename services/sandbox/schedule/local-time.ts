import { LRUCache } from 'lru-cache';
import { IANAZone } from 'luxon';
import { DAY_MS, MINUTE_MS } from '../../runtime/kernel/clock.js';

// Asking Intl for an offset costs more than the rest of a flight, so each midnight is asked once.
const midnights = new LRUCache<string, number>({ max: 5000 });

function offsetAtMidnight(zone: string, day: number): number {
  const key = `${zone} ${day}`;
  const offset = midnights.get(key) ?? IANAZone.create(zone).offset(day * DAY_MS);
  midnights.set(key, offset);
  return offset;
}

function offsetMs(zone: string, at: number): number {
  const day = Math.floor(at / DAY_MS);
  const offset = offsetAtMidnight(zone, day);
  const isSteady = offset === offsetAtMidnight(zone, day + 1);
  return (isSteady ? offset : IANAZone.create(zone).offset(at)) * MINUTE_MS;
}

/** @example localTime('Asia/Dubai', 0) // '1970-01-01T04:00:00' */
export function localTime(zone: string, at: number): string {
  return new Date(at + offsetMs(zone, at)).toISOString().slice(0, 19);
}

/** The moment at which clocks in `zone` show `minutes` past midnight on `date`. */
export function instantAt(zone: string, date: string, minutes: number): number {
  const shown = Date.parse(date) + minutes * MINUTE_MS;
  return shown - offsetMs(zone, shown - offsetMs(zone, shown));
}
