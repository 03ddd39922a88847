import type { Answer } from '../answer.js';
import { airportsAt, places } from '../schedule/places.js';
import { invalid } from './duffel-error.js';
import { type Call, type Endpoint, get, ok } from './endpoint.js';
import { airportJson, cityJson } from './offer-json.js';
import type { Duffel } from './state.js';

const MOST_SUGGESTIONS = 20;

function suggest(_duffel: Duffel, { query }: Call): Answer {
  const text = (query.get('query') ?? query.get('name') ?? '').trim().toLowerCase();
  if (text === '') throw invalid('validation_required', '/query', "can't be blank");
  const fits = (code: string, ...names: string[]): boolean =>
    code.toLowerCase() === text || names.some((name) => name.toLowerCase().includes(text));
  const cities = [...places().cities.values()]
    .filter(({ code, name }) => fits(code, name))
    .map((city) => ({
      ...cityJson(city),
      airports: city.airports.flatMap(airportsAt).map(airportJson),
    }));
  const airports = [...places().airports.values()]
    .filter(({ code, name, city }) => fits(code, name, city))
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MOST_SUGGESTIONS)
    .map((airport) => ({ ...airportJson(airport), airports: null }));
  return ok([...cities, ...airports].slice(0, MOST_SUGGESTIONS));
}

/** Under `/places`. */
export const PLACE_ENDPOINTS: Endpoint[] = [get('/suggestions', 'places', suggest)];
