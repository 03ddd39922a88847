import Type from 'typebox';
import type { Place } from '../places/place-table.js';
import { shape } from './shape.js';

const MAX_SUGGESTIONS = 10;
const Name = Type.String({ minLength: 1, maxLength: 200 });

const list = shape(Type.Array(Type.Unknown()), 'places');
const place = shape(
  Type.Object({
    code: Type.String({ pattern: '^[A-Z]{3}$' }),
    isCity: Type.Boolean(),
    name: Name,
    city: Name,
    country: Type.String({ pattern: '^[A-Z]{2}$' }),
  }),
);

/** The first of a supplier's suggestions that can be shown and searched. */
export function checkedPlaces(answer: unknown): Place[] {
  return list
    .check(answer)
    .filter((each) => place.fits(each))
    .slice(0, MAX_SUGGESTIONS)
    .map((each) => place.pick(each));
}
