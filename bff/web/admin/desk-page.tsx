import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { Schemas } from '../../client/index.js';
import { api, queryClient } from '../api.js';
import { countOf, formatInstant, formatMoney } from '../format.js';
import { StatusBadge } from '../trips/trip-list.js';
import { STATUS_LOOKS } from '../trips/status-looks.js';
import { SelectField, TextField } from '../ui/field.js';
import { Form, type Read } from '../ui/form.js';
import { MoreButton } from '../ui/more-button.js';
import { Empty, Page } from '../ui/page.js';
import { Loaded } from '../ui/section.js';
import { useCursorPages } from '../ui/use-cursor-pages.js';
import { datesOf, namesOf, routeOf } from './trip-summary.js';
import { useMay } from './use-may.js';
import { Warnings } from './warnings.js';

interface Search {
  q?: string;
  status?: Schemas['BookingStatus'];
  from?: string;
  to?: string;
}

const PATH = '/api/admin/bookings';
/**
 * A search is personal data, so it stays out of the address and the browser's history. It is kept
 * with what was loaded: it is still there after Back, and gone after a sign-out.
 */
const SEARCH_KEY = ['desk search'];

const STATUSES = [
  ['', 'Any'] as const,
  ...Object.entries(STATUS_LOOKS).map(([status, { label }]) => [status, label] as const),
];

function submit(read: Read): void {
  const given = ['q', 'status', 'from', 'to'].map((name) => [name, read(name).trim() || undefined]);
  const search: unknown = Object.fromEntries(given);
  void queryClient.invalidateQueries({ queryKey: [PATH, search], exact: true });
  queryClient.setQueryData(SEARCH_KEY, search);
}

function Found({ booking }: { booking: Schemas['FoundBooking'] }): ReactNode {
  const may = useMay();
  const { id, passengers, itinerary, reference, contact, openCases } = booking;
  const row = (
    <>
      <span>
        <strong>{namesOf(passengers)}</strong>
        <span>
          {routeOf(itinerary)} · {datesOf(itinerary)}
        </span>
        <span className="fine">
          {[contact.email, contact.phone, `Made ${formatInstant(booking.createdAt)}`]
            .filter(Boolean)
            .join(' · ')}
        </span>
      </span>
      {reference && <strong className="code">{reference}</strong>}
      <span>{formatMoney(booking.charged ?? booking.total)}</span>
      {openCases > 0 && <span className="badge warning">{countOf(openCases, 'open case')}</span>}
      <StatusBadge status={booking.status} />
    </>
  );
  if (!may('review.read')) return <div className="card list-row">{row}</div>;
  return (
    <Link href={`/review/bookings/${id}`} className="card list-row">
      {row}
    </Link>
  );
}

export function DeskPage(): ReactNode {
  const { data: search } = useQuery<Search>({
    queryKey: SEARCH_KEY,
    queryFn: () => ({}),
    initialData: {},
    staleTime: Infinity,
    gcTime: Infinity,
  });
  const list = useCursorPages([PATH, search], (cursor) =>
    api.get(PATH, { query: { ...search, cursor } }),
  );
  const bookings = list.data?.flatMap((page) => page.bookings) ?? [];
  const isFiltered = Boolean(search.status ?? search.from ?? search.to);
  const count = `${countOf(bookings.length, 'booking')}${list.hasNextPage ? ' so far' : ''}`;
  return (
    <Page title="Bookings" width="medium">
      <Form label="Find a booking" className="card desk-search" action={submit} submit="Search">
        <TextField
          label="Find a booking"
          name="q"
          type="search"
          hint="Reference, family name, email, phone, ticket number or booking id."
          required={false}
          maxLength={400}
          autoComplete="off"
          spellCheck={false}
          defaultValue={search.q}
        />
        <details open={isFiltered || undefined}>
          <summary>Status and dates</summary>
          <div className="fields">
            <SelectField
              label="Status"
              name="status"
              options={STATUSES}
              required={false}
              defaultValue={search.status}
            />
            <TextField
              label="Made from"
              name="from"
              type="date"
              required={false}
              defaultValue={search.from}
            />
            <TextField
              label="Made until"
              name="to"
              type="date"
              required={false}
              defaultValue={search.to}
            />
          </div>
        </details>
      </Form>
      <Warnings warnings={list.data?.[0]?.warnings} />
      <p role="status" className={bookings.length > 0 ? 'fine' : 'visually-hidden'}>
        {list.data && `${count}, newest first.`}
      </p>
      <Loaded name="The bookings" source={list}>
        {() =>
          bookings.length === 0 ? (
            <Empty icon="search" title="No booking matches">
              <p>Type the whole name, number or address{isFiltered && ', or clear the filters'}.</p>
            </Empty>
          ) : (
            <ul className="cards">
              {bookings.map((booking) => (
                <li key={booking.id}>
                  <Found booking={booking} />
                </li>
              ))}
            </ul>
          )
        }
      </Loaded>
      <MoreButton pages={list} />
    </Page>
  );
}
