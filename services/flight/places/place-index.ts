import type { Airport, City, PlaceTable } from './place-table.js';

/** The table, by code. */
export class PlaceIndex {
  readonly #airports: Map<string, Airport>;
  readonly #cities: Map<string, City>;
  readonly #byCountry = new Map<string, Airport[]>();

  constructor({ airports, cities }: PlaceTable) {
    this.#airports = new Map(airports.map((airport) => [airport.code, airport]));
    this.#cities = new Map(cities.map((city) => [city.code, city]));
    for (const airport of airports) {
      if (!this.#byCountry.has(airport.country)) this.#byCountry.set(airport.country, []);
      this.#byCountry.get(airport.country)?.push(airport);
    }
  }

  airport(code: string): Airport | undefined {
    return this.#airports.get(code);
  }

  city(code: string): City | undefined {
    return this.#cities.get(code);
  }

  /** What the code of an airport, a city or a country stands for. An airport wins over its city. */
  airportsAt(code: string): Airport[] {
    const airport = this.#airports.get(code);
    if (airport) return [airport];
    const members = this.#cities.get(code)?.airports;
    return (
      members?.flatMap((each) => this.#airports.get(each) ?? []) ?? this.#byCountry.get(code) ?? []
    );
  }
}
