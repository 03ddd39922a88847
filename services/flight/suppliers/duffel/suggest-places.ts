import Type from 'typebox';
import type { Place } from '../../places/place-table.js';
import { shape } from '../shape.js';
import type { DuffelClient } from './duffel-client.js';

const list = shape(Type.Array(Type.Unknown()));
const wirePlace = shape(
  Type.Object({
    type: Type.Enum(['airport', 'city']),
    iata_code: Type.String(),
    iata_country_code: Type.String(),
    name: Type.String(),
    city_name: Type.Optional(Type.Union([Type.String(), Type.Null()])),
  }),
);

export async function suggestPlaces(client: DuffelClient, text: string): Promise<Place[]> {
  const path = `/places/suggestions?${new URLSearchParams({ query: text }).toString()}`;
  const { data } = await client.send({ lane: 'suggestion', method: 'GET', path });
  return list
    .check(data)
    .filter((each) => wirePlace.fits(each))
    .map(({ type, iata_code, iata_country_code, name, city_name }) => ({
      code: iata_code,
      isCity: type === 'city',
      name,
      city: city_name ?? name,
      country: iata_country_code,
    }));
}
