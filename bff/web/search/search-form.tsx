import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import { ends } from '../flights/journey.js';
import { countOf, inWords } from '../format.js';
import { type Option, SelectField } from '../ui/field.js';
import { type FieldErrors, Form, InvalidFields, type Read } from '../ui/form.js';
import { Segmented } from '../ui/segmented.js';
import { DateField, LegFields, MultiCityFields, withNextLeg } from './leg-fields.js';
import { resolvePlace } from './place-field.js';
import { type Leg, legsOf, type Search, writeSearch } from './search-url.js';

const MAX_PARTY = 9;

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);
const numbers = (from: number, to: number): Option[] =>
  upTo(to - from + 1).map((index) => [from + index, String(from + index)]);

const KINDS = [
  ['one-way', 'One way'],
  ['return', 'Round trip'],
  ['multi-city', 'Multi-city'],
] as const;
const CABINS = ['ECONOMY', 'PREMIUM_ECONOMY', 'BUSINESS', 'FIRST'].map((cabin): Option => [
  cabin,
  inWords(cabin),
]);
const AGES: Option[] = [
  ['', 'Choose'],
  ...upTo(18).map((age): Option => [age, age === 0 ? 'Under 1' : countOf(age, 'year')]),
];

type Kind = (typeof KINDS)[number][0];

/** With codes in place of what was typed. What is wrong goes into `errors`. */
async function toLeg(typed: Leg, prefix: string, errors: FieldErrors): Promise<Leg> {
  const [origin = '', destination = ''] = await Promise.all(
    (['origin', 'destination'] as const).map(async (field) => {
      const { code, problem } = await resolvePlace(typed[field]);
      if (problem) errors[prefix + field] = problem;
      return code;
    }),
  );
  if (destination && destination === origin)
    errors[`${prefix}destination`] = 'Choose somewhere else to fly to.';
  return { origin, destination, date: typed.date };
}

async function toSearch(typed: Search): Promise<Search> {
  const { slices, pax = 1, childAges = [] } = typed;
  const errors: FieldErrors = {};
  const legs = await Promise.all(
    legsOf({ ...typed, returnDate: undefined }).map((leg, index) =>
      toLeg(leg, slices ? `slices[${index}].` : '', errors),
    ),
  );
  if (pax + childAges.length > MAX_PARTY)
    errors.pax = `At most ${MAX_PARTY} can travel on one booking.`;
  if (Object.keys(errors).length > 0) throw new InvalidFields(errors);
  return { ...typed, ...(slices ? { slices: legs } : legs[0]) };
}

function kindOf({ slices, returnDate }: Search): Kind {
  if (slices) return 'multi-city';
  return returnDate ? 'return' : 'one-way';
}

interface Props {
  /** Its places may be codes, or text as it was typed. */
  initial?: Search;
  /** Called just before the results open. */
  onSearch?: (typed: Search) => void;
}

export function SearchForm({ initial = {}, onSearch }: Props): ReactNode {
  const [, navigate] = useLocation();
  const [kind, setKind] = useState(kindOf(initial));
  const [legs, setLegs] = useState(legsOf({ ...initial, returnDate: undefined }));
  const [returnDate, setReturnDate] = useState(initial.returnDate ?? '');
  const [children, setChildren] = useState(Math.min(initial.childAges?.length ?? 0, MAX_PARTY - 1));
  const [first] = ends(legs);

  async function search(read: Read): Promise<void> {
    const flat = { ...first, returnDate: kind === 'return' ? returnDate : undefined };
    const typed = {
      ...(kind === 'multi-city' ? { slices: legs } : flat),
      pax: Number(read('pax')),
      childAges: upTo(children).map((index) => Number(read(`childAges[${index}]`))),
      cabinClass: read('cabinClass'),
    };
    const query = writeSearch(await toSearch(typed));
    onSearch?.(typed);
    navigate(`/search?${query}`);
  }

  function chooseKind(chosen: Kind): void {
    setKind(chosen);
    if (chosen === 'multi-city' && legs.length === 1) setLegs(withNextLeg(legs));
  }

  return (
    <Form label="Find flights" className="card search-form" action={search} submit="Search flights">
      <Segmented label="Kind of trip" options={KINDS} value={kind} onChange={chooseKind} />
      {kind === 'multi-city' ? (
        <MultiCityFields legs={legs} onChange={setLegs} />
      ) : (
        <LegFields leg={first} onChange={(leg) => setLegs(legs.with(0, leg))}>
          {kind === 'return' && (
            <DateField
              label="Return date"
              name="returnDate"
              after={first.date}
              value={returnDate}
              onChange={setReturnDate}
            />
          )}
        </LegFields>
      )}
      <div className="search-party">
        <SelectField
          label="Adults"
          name="pax"
          options={numbers(1, MAX_PARTY)}
          defaultValue={initial.pax}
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
          defaultValue={initial.cabinClass}
        />
        {upTo(children).map((index) => (
          <SelectField
            key={index}
            label={`Age of child ${index + 1}`}
            name={`childAges[${index}]`}
            hint="On the last flight"
            options={AGES}
            defaultValue={initial.childAges?.[index]}
          />
        ))}
      </div>
    </Form>
  );
}
