import Type, { type Static } from 'typebox';
import { Input, Instant, Money, Nullable, Warning } from '../../edge/schemas.js';

export const CabinClass = Type.Enum(['ECONOMY', 'PREMIUM_ECONOMY', 'BUSINESS', 'FIRST'], {
  title: 'CabinClass',
});

export const Airline = Type.Object(
  { code: Type.String({ examples: ['EK'] }), name: Type.String({ examples: ['Emirates'] }) },
  { title: 'Airline' },
);

const AirportDetails = Type.Object(
  { name: Type.String(), city: Nullable(Type.String()), terminal: Nullable(Type.String()) },
  { title: 'AirportDetails' },
);

const LocalTime = Type.String({
  description: 'Local to the airport, with its offset.',
  examples: ['2027-01-20T04:30:00+05:30'],
});

export const Segment = Type.Object(
  {
    flightNo: Type.String({ examples: ['EK501'] }),
    origin: Type.String({ examples: ['BOM'] }),
    destination: Type.String({ examples: ['DXB'] }),
    originAirport: AirportDetails,
    destinationAirport: AirportDetails,
    departsAt: LocalTime,
    arrivesAt: LocalTime,
    durationMinutes: Type.Integer(),
    marketingAirline: Airline,
    operatingAirline: Airline,
    aircraft: Nullable(Type.String()),
  },
  { title: 'Segment', description: 'One flight number.' },
);

export const Slice = Type.Object(
  {
    durationMinutes: Type.Integer(),
    stops: Type.Integer(),
    dayChange: Type.Integer({
      description: 'The local day of arrival less that of departure: 1 is the next day.',
    }),
    segments: Type.Array(Segment),
  },
  { title: 'Slice', description: 'One leg of a trip, with its connections.' },
);

const Condition = Type.Object(
  { allowed: Type.Boolean(), penalty: Nullable(Money) },
  { title: 'Condition', description: 'A null penalty is unknown, not free.' },
);

export const Fare = Type.Object(
  {
    id: Type.String({ description: 'The same when a search is repeated.' }),
    brand: Nullable(Type.String()),
    total: Money,
    cabinClass: CabinClass,
    checkedBags: Type.Integer(),
    carryOnBags: Type.Integer(),
    refund: Nullable(Condition),
    change: Nullable(Condition),
    supplier: Type.String({ description: 'The name of the supplier that sells it.' }),
  },
  { title: 'Fare', description: 'A price for the whole party. Null conditions are unknown.' },
);

export const Flight = Type.Object(
  {
    id: Type.String({ description: 'The same when a search is repeated.' }),
    flightNo: Type.String({ examples: ['EK501'] }),
    origin: Type.String({ examples: ['BOM'] }),
    destination: Type.String({ examples: ['DXB'] }),
    duration: Type.String({ examples: ['3h 10m'] }),
    price: Type.Number({ description: 'For display; the exact amount is the fare’s `total`.' }),
    currency: Type.String({ examples: ['USD'] }),
    airline: Type.String({ examples: ['Emirates'] }),
    airlineCode: Type.String({ examples: ['EK'] }),
    slices: Type.Array(Slice),
    fares: Type.Array(Fare, { description: 'Cheapest first.' }),
  },
  { title: 'Flight', description: 'The flat fields describe the first leg and the cheapest fare.' },
);

const PlaceCode = Type.String({ maxLength: 64, description: 'An IATA airport or city code.' });
const Day = Type.String({ maxLength: 64, description: 'YYYY-MM-DD, local to the airport.' });

export const MAX_LEGS = 6;

const SearchSlice = Input(
  { origin: PlaceCode, destination: PlaceCode, date: Day },
  { title: 'SearchSlice', description: 'One leg of a trip that is searched for.' },
);

export const SearchRequest = Input(
  {
    origin: Type.Optional(PlaceCode),
    destination: Type.Optional(PlaceCode),
    date: Type.Optional(Day),
    returnDate: Type.Optional(Nullable(Day)),
    slices: Type.Optional(
      Type.Array(SearchSlice, {
        minItems: 1,
        maxItems: MAX_LEGS,
        description: 'In the order flown.',
      }),
    ),
    pax: Type.Optional(
      Type.Integer({ minimum: 1, maximum: 9, description: 'Adults; 1 if absent.' }),
    ),
    childAges: Type.Optional(
      Type.Array(Type.Integer({ minimum: 0, maximum: 17 }), {
        maxItems: 8,
        description: 'Ages on the day of the last departure. Under 2 is a lap infant.',
      }),
    ),
    cabinClass: Type.Optional(
      Type.String({
        maxLength: 32,
        description: 'ECONOMY (if absent), PREMIUM_ECONOMY, BUSINESS or FIRST, in any case.',
      }),
    ),
  },
  {
    title: 'SearchRequest',
    description: 'Give `origin`, `destination` and `date`, or else `slices`.',
    examples: [{ origin: 'BOM', destination: 'DXB', date: '2027-06-15', pax: 1 }],
  },
);

export const SearchCriteria = Type.Object(
  {
    origin: Type.String(),
    destination: Type.String(),
    date: Type.String(),
    returnDate: Nullable(Type.String()),
    slices: Type.Optional(
      Type.Array(SearchSlice, {
        description: 'Only for a multi-city trip. The flat fields then describe its first leg.',
      }),
    ),
    pax: Type.Integer(),
    childAges: Type.Array(Type.Integer()),
    cabinClass: CabinClass,
  },
  { title: 'SearchCriteria', description: 'A search in its clean form.' },
);

export const SearchKey = Type.String({ minLength: 1, maxLength: 200 });

const TimeOfDay = (description: string): Type.TString =>
  Type.String({ maxLength: 16, description: `HH:MM, local, inclusive. ${description}` });

const ForEachLeg = (description: string): Type.TOptional<Type.TArray<Type.TString>> =>
  Type.Optional(
    Type.Array(Type.String({ maxLength: 100 }), {
      maxItems: MAX_LEGS,
      description: `${description} Repeat it for each leg in turn; an empty value skips a leg.`,
    }),
  );

export const DetailsQuery = Input({
  key: SearchKey,
  offset: Type.Optional(Type.Integer({ minimum: 0, maximum: 100_000 })),
  limit: Type.Optional(Type.Integer({ minimum: 1, maximum: 100, description: '20 if absent.' })),
  sort: Type.Optional(Type.Enum(['price', 'duration', 'departure', 'best'])),
  maxStops: Type.Optional(Type.Integer({ minimum: 0, maximum: 9, description: 'On each leg.' })),
  airlines: Type.Optional(
    Type.Array(Type.String({ maxLength: 400 }), {
      maxItems: 100,
      description: 'IATA codes, repeated or separated by commas.',
    }),
  ),
  maxPrice: Type.Optional(Type.Number({ minimum: 0, maximum: 1e12 })),
  departAfter: Type.Optional(TimeOfDay('The earliest departure of the first leg.')),
  departBefore: Type.Optional(TimeOfDay('The latest; before `departAfter`, it spans midnight.')),
  departs: ForEachLeg('Local times, inclusive, such as `06:00-12:00` or `22:00-05:00`.'),
  arrives: ForEachLeg('As `departs`.'),
  maxMinutes: ForEachLeg('The longest that the leg may take.'),
  origins: ForEachLeg('The airports where the leg may begin, such as `LHR,LGW`.'),
  destinations: ForEachLeg('The airports where the leg may end.'),
  checkedBag: Type.Optional(Type.Boolean({ description: 'Only fares with a checked bag.' })),
  refundable: Type.Optional(
    Type.Boolean({ description: 'Only fares that allow a refund, with or without a fee.' }),
  ),
  leg: Type.Optional(
    Type.Integer({
      minimum: 0,
      maximum: MAX_LEGS - 1,
      description: 'Lists each way to fly this leg once, as the cheapest whole trip that has it.',
    }),
  ),
  chosen: Type.Optional(
    Type.Array(Type.String({ maxLength: 100 }), {
      maxItems: MAX_LEGS,
      description: 'The `legId` of each leg chosen so far, repeated or separated by commas.',
    }),
  ),
});

const facet = { count: Type.Integer(), minPrice: Type.Number() };
const Range = Nullable(Type.Object({ min: Type.Number(), max: Type.Number() }));

export const Facets = Type.Object(
  {
    airlines: Type.Array(Type.Object({ ...Airline.properties, ...facet })),
    stops: Type.Array(Type.Object({ stops: Type.Integer(), ...facet })),
    price: Range,
    durationMinutes: Range,
    currency: Nullable(Type.String()),
    flights: Type.Integer(),
    fares: Type.Integer(),
  },
  { title: 'Facets', description: 'They describe the whole result, whatever the filters.' },
);

const Airports = Type.Array(Type.Object({ code: Type.String(), name: Type.String() }));

const LegRange = Type.Object(
  { origins: Airports, destinations: Airports, durationMinutes: Range },
  {
    title: 'LegRange',
    description: 'What the whole result has for one leg, whatever the filters.',
  },
);

const Step = Type.Object(
  {
    leg: Type.Integer(),
    chosen: Type.Array(Slice, { description: 'Fewer than were given, if no trip has them all.' }),
    airlines: Type.Array(Type.Object({ ...Airline.properties, minPrice: Type.Number() }), {
      description: 'Under every filter but `airlines`, cheapest first.',
    }),
    price: Range,
    legs: Type.Array(LegRange),
  },
  {
    title: 'Step',
    description:
      'Where the choosing of legs stands; only with `leg`. Its `price` is under every filter but `maxPrice`.',
  },
);

const ListedFlight = Type.Object(
  {
    ...Flight.properties,
    legId: Type.Optional(
      Type.String({ description: 'Only with `leg`. The same when a search is repeated.' }),
    ),
  },
  {
    title: 'ListedFlight',
    description: 'A `Flight` in a result, with the fares that pass the filters.',
  },
);

const SearchProgress = Type.Object(
  { answered: Type.Integer(), expected: Type.Integer({ description: '0 until it is known.' }) },
  { title: 'SearchProgress', description: 'Counted in the supplier’s batches of airlines.' },
);

export const SearchPage = Type.Object(
  {
    searchId: Type.String(),
    key: Type.String(),
    fetchedAt: Instant,
    expiresAt: Instant,
    complete: Type.Boolean(),
    simulated: Type.Boolean({ description: 'True unless the fares come from a live account.' }),
    progress: SearchProgress,
    criteria: SearchCriteria,
    total: Type.Integer({ description: 'The flights that match.' }),
    flights: Type.Array(ListedFlight),
    step: Type.Optional(Step),
    facets: Facets,
    warnings: Type.Array(Warning),
  },
  { title: 'SearchPage' },
);

export const SearchEvent = Type.Object(
  {
    searchId: Type.String(),
    complete: Type.Boolean(),
    progress: SearchProgress,
    total: Type.Integer({ description: 'The flights found so far.' }),
    warnings: Type.Array(Warning),
  },
  { title: 'SearchEvent', description: 'The data of `progress` and `complete` events.' },
);

export type Fare = Static<typeof Fare>;
export type Flight = Static<typeof Flight>;
export type Slice = Static<typeof Slice>;
export type LegRange = Static<typeof LegRange>;
export type Step = Static<typeof Step>;
export type Facets = Static<typeof Facets>;
export type SearchRequest = Static<typeof SearchRequest>;
export type SearchCriteria = Static<typeof SearchCriteria>;
export type SearchPage = Static<typeof SearchPage>;
export type SearchEvent = Static<typeof SearchEvent>;
export type DetailsQuery = Static<typeof DetailsQuery>;
