import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { ChangeList } from '../../changes/change-list.js';
import { changedLegs } from '../../changes/compare-legs.js';
import { Itinerary } from '../../flights/itinerary.js';
import { NotBookedNotices } from '../../trips/travellers.js';
import { StatusBadge } from '../../trips/trip-list.js';
import { Notice } from '../../ui/notice.js';
import { Page } from '../../ui/page.js';
import { Loaded, Section } from '../../ui/section.js';
import { History } from '../history.js';
import { ReviewCase } from '../review-case.js';
import { datesOf, routeOf } from '../trip-summary.js';
import { useMay } from '../use-may.js';
import { describeEntry } from './describe-entry.js';
import { MoneySection } from './money-section.js';
import { RecordActions } from './record-actions.js';
import { type BookingRecord, useRecord } from './record.js';
import {
  AirlineChangeSection,
  Caller,
  DetailsSection,
  FareSection,
  MailsSection,
} from './sections.js';

function Sections({ record }: { record: BookingRecord }): ReactNode {
  const { booking, history } = record;
  const isRescheduled = history.some(({ action }) => action === 'schedule_changed');
  const isAsBought = changedLegs(booking.flight.slices, booking.itinerary).length === 0;
  const cases = (status: 'OPEN' | 'RESOLVED'): ReactNode =>
    record.cases
      .filter((item) => item.status === status)
      .map((item) => <ReviewCase key={item.id} item={item} record={record} />);
  return (
    <>
      <Section title="Travellers and contact">
        <Caller record={record} />
        <RecordActions record={record} />
      </Section>
      <NotBookedNotices booking={booking} />
      {cases('OPEN')}
      <AirlineChangeSection record={record} />
      <div className="record">
        <div className="stack">
          <Section title="Itinerary">
            {isRescheduled && !booking.airlineChange && (
              <Notice>The airline has changed these flights.</Notice>
            )}
            <Itinerary slices={booking.itinerary} />
            {!isAsBought && (
              <details>
                <summary>As they were bought</summary>
                <Itinerary slices={booking.flight.slices} />
              </details>
            )}
          </Section>
          <ChangeList changes={booking.changes} />
          <FareSection record={record} />
        </div>
        <div className="stack">
          <MoneySection record={record} />
          <MailsSection record={record} />
          <DetailsSection record={record} />
        </div>
        <div className="stack">
          {cases('RESOLVED')}
          <Section title="History">
            <History entries={history.map(describeEntry).toReversed()} />
          </Section>
        </div>
      </div>
    </>
  );
}

export function BookingRecordPage({ id }: { id: string }): ReactNode {
  const may = useMay();
  const record = useRecord(id);
  const booking = record.data?.booking;
  const lead = booking && (
    <>
      {datesOf(booking.itinerary)} <StatusBadge status={booking.status} />
    </>
  );
  const back = (
    <div className="actions">
      {may('desk.search') && <Link href="/desk">Back to the search</Link>}
      {record.data?.cases[0] && <Link href="/review">Back to the queue</Link>}
    </div>
  );
  return (
    <Page title={booking ? routeOf(booking.itinerary) : 'Booking'} lead={lead} action={back}>
      <Loaded name="This booking" source={record}>
        {(loaded) => <Sections record={loaded} />}
      </Loaded>
    </Page>
  );
}
