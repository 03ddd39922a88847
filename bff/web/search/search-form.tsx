import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import { countOf, dayFromNow, inWords } from '../format.js';
import { type Option, SelectField, TextField } from '../ui/field.js';
import { type FieldErrors, Form, InvalidFields, type Read } from '../ui/form.js';
import { Icon } from '../ui/icon.js';
import { Segmented } from '../ui/segmented.js';
import { placeCode, PlaceField } from './place-field.js';
import { type Search, writeSearch } from './search-url.js';

const MAX_PARTY = 9;
const NO_SUCH_PLACE = 'We do not know this place. Try a city, or an airport’s code.';

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);
const numbers = (from: number, to: number): Option[] =>
  upTo(to - from + 1).map((index) => [from + index, String(from + index)]);

const KINDS = [
  ['one-way', 'One way'],
  ['return', 'Round trip'],
] as const;
const CABINS = ['ECONOMY', 'PREMIUM_ECONOMY', 'BUSINESS', 'FIRST'].map((cabin): Option => [
  cabin,
  inWords(cabin),
]);
const AGES: Option[] = [
  ['', 'Choose'],
  ...upTo(18).map((age): Option => [age, age === 0 ? 'Under 1' : countOf(age, 'year')]),
];

async function toSearch(read: Read, children: number): Promise<Search> {
  const [origin, destination] = await Promise.all(
    ['origin', 'destination'].map((name) => placeCode(read(name))),
  );
  const errors: FieldErrors = {};
  if (!origin) errors.origin = NO_SUCH_PLACE;
  if (!destination) errors.destination = NO_SUCH_PLACE;
  else if (destination === origin) errors.destination = 'Choose somewhere else to fly to.';
  const pax = Number(read('pax'));
  if (pax + children > MAX_PARTY) errors.pax = `At most ${MAX_PARTY} can travel on one booking.`;
  if (!origin || !destination || Object.keys(errors).length > 0) throw new InvalidFields(errors);
  return {
    origin,
    destination,
    date: read('date'),
    returnDate: read('returnDate') || undefined,
    pax,
    childAges: upTo(children).map((index) => Number(read(`childAges[${index}]`))),
    cabinClass: read('cabinClass'),
  };
}

interface Props {
  initial?: Search;
  onSearch?: () => void;
}

export function SearchForm({ initial, onSearch }: Props): ReactNode {
  const [, navigate] = useLocation();
  const [kind, setKind] = useState(initial?.returnDate ? 'return' : 'one-way');
  const [origin, setOrigin] = useState(initial?.origin ?? '');
  const [destination, setDestination] = useState(initial?.destination ?? '');
  const [date, setDate] = useState(initial?.date ?? '');
  const [children, setChildren] = useState(
    Math.min(initial?.childAges?.length ?? 0, MAX_PARTY - 1),
  );

  async function search(read: Read): Promise<void> {
    navigate(`/search?${writeSearch(await toSearch(read, children))}`);
    onSearch?.();
  }

  function swap(): void {
    setOrigin(destination);
    setDestination(origin);
  }

  return (
    <Form label="Find flights" className="card search-form" action={search} submit="Search flights">
      <Segmented label="Kind of trip" options={KINDS} value={kind} onChange={setKind} />
      <div className="search-places">
        <PlaceField label="From" name="origin" value={origin} onChange={setOrigin} />
        <button type="button" className="button swap" aria-label="Swap places" onClick={swap}>
          <Icon name="swap" />
        </button>
        <PlaceField label="To" name="destination" value={destination} onChange={setDestination} />
      </div>
      <div className="search-dates">
        <TextField
          label="Departure date"
          name="date"
          type="date"
          min={dayFromNow(0)}
          value={date}
          onChange={({ target }) => setDate(target.value)}
        />
        {kind === 'return' && (
          <TextField
            label="Return date"
            name="returnDate"
            type="date"
            min={date || dayFromNow(0)}
            defaultValue={initial?.returnDate ?? undefined}
          />
        )}
      </div>
      <div className="search-party">
        <SelectField
          label="Adults"
          name="pax"
          options={numbers(1, MAX_PARTY)}
          defaultValue={initial?.pax}
        />
        <SelectField
          label="Children"
          name="childAges"
          options={numbers(0, MAX_PARTY - 1)}
          value={children}
          onChange={({ target }) => setChildren(Number(target.value))}
        />
        <SelectField
          label="Cabin"
          name="cabinClass"
          options={CABINS}
          defaultValue={initial?.cabinClass}
        />
        {upTo(children).map((index) => (
          <SelectField
            key={index}
            label={`Age of child ${index + 1}`}
            name={`childAges[${index}]`}
            hint="On the last flight"
            options={AGES}
            defaultValue={initial?.childAges?.[index]}
          />
        ))}
      </div>
    </Form>
  );
}
