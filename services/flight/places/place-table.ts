export interface Place {
  code: string;
  isCity: boolean;
  name: string;
  city: string;
  country: string;
  /** Such as `OR`, in the US, Canada and Australia. */
  state?: string;
}

export interface Airport extends Omit<Place, 'isCity'> {
  cityCode: string | null;
  timeZone: string;
  latitude: number;
  longitude: number;
  /** For the sandbox's schedule: 1 is a major airport, 3 a small one. */
  rank: number;
  /** An estimate of its traffic, from about 0 to 10. */
  size: number;
}

export interface City {
  code: string;
  name: string;
  country: string;
  /** The main one is first. */
  airports: string[];
}

/** What `data/places.json` holds. */
export interface PlaceTable {
  cities: City[];
  airports: Airport[];
}
