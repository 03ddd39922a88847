import type * as proto from '../../../proto/gen/jetway/flight/v1/itinerary.js';
import {
  AppError,
  hasCode,
  invalidField,
  invalidFields,
} from '../../../services/runtime/kernel/errors.js';
import { CabinClass, type SearchRequest } from './schemas.js';

type Trip = Omit<proto.SearchCriteria, 'adults' | 'childAges' | 'cabinClass'>;

const LEG_FIELDS = ['origin', 'destination', 'date'] as const;

/** Where each flat field is in a request with `slices`. */
const PATHS_IN_SLICES: Partial<Record<string, string>> = {
  origin: 'slices[0].origin',
  destination: 'slices[0].destination',
  date: 'slices[0].date',
  returnDate: 'slices[1].date',
};

const plain = (typed: string): string => typed.normalize('NFKC').trim().toUpperCase();

function refuse(paths: string[], message: string): void {
  if (paths.length > 0) throw invalidFields(paths.map((path) => ({ path, message })));
}

function tripOf(body: SearchRequest): Trip {
  const { origin = '', destination = '', date = '', returnDate, slices = [] } = body;
  const [first] = slices;
  if (!first) {
    refuse(
      LEG_FIELDS.filter((field) => body[field] === undefined),
      'This field is required.',
    );
    return { origin, destination, date, returnDate: returnDate ?? undefined, slices };
  }
  // A reply's criteria repeat the first leg in the flat fields, and may be sent again as they are.
  const differing = LEG_FIELDS.filter(
    (field) => plain(body[field] ?? first[field]) !== plain(first[field]),
  );
  refuse(
    [...differing, ...(returnDate ? ['returnDate'] : [])],
    'Must be left out when slices are given.',
  );
  // With these empty, an older flight replica refuses the search, and does not sell its first leg.
  return { origin: '', destination: '', date: '', slices };
}

export function criteriaOf(body: SearchRequest): proto.SearchCriteria {
  const { pax = 1, childAges = [], cabinClass = 'ECONOMY' } = body;
  const trip = tripOf(body);
  const typed = plain(cabinClass).replace(/[\s-]+/g, '_');
  const cabin = CabinClass.enum.find((known) => known === typed);
  if (!cabin) throw invalidField('cabinClass', `Must be one of ${CabinClass.enum.join(', ')}.`);
  return { ...trip, adults: pax, childAges, cabinClass: `CABIN_CLASS_${cabin}` };
}

/** A search's failure, in the field names of this request. Others may have sent it in another form. */
export function failureFor({ slices }: SearchRequest, error: unknown): unknown {
  if (!slices || !hasCode(error, 'VALIDATION_ERROR')) return error;
  // Only a replica that does not know `slices` reads the empty flat date. A retry may reach another.
  if (error.fields.some(({ path, message }) => path === 'date' && message.includes('YYYY-MM-DD'))) {
    return new AppError('UNAVAILABLE', 'This search cannot be made just now. Try again shortly.');
  }
  return invalidFields(
    error.fields.map(({ path, message }) => ({ path: PATHS_IN_SLICES[path] ?? path, message })),
  );
}
