import { type ReactNode, useState } from 'react';
import { Link, useLocation } from 'wouter';
import type { Schemas } from '../../../client/index.js';
import { api, outdate } from '../../api.js';
import { ChangeFlight } from '../../changes/change-flight.js';
import { formatInstant, formatMoney } from '../../format.js';
import { TextField } from '../../ui/field.js';
import { Form } from '../../ui/form.js';
import { Page } from '../../ui/page.js';
import { Loaded, Section } from '../../ui/section.js';
import { namesOf } from '../trip-summary.js';
import { type BookingRecord, recordPath, useRecord } from './record.js';

type Created = Schemas['CreatedChange'];

function CardLink({ change, email }: { change: Created; email: string }): ReactNode {
  const [isCopied, setCopied] = useState(false);
  const url = change.checkoutUrl ?? '';
  async function copy(): Promise<void> {
    await navigator.clipboard.writeText(url);
    setCopied(true);
  }
  const link = (
    <TextField
      label="Link to the card page"
      name="link"
      value={url}
      readOnly
      autoFocus
      onFocus={({ target }) => target.select()}
    />
  );
  return (
    <Section title="The change awaits the traveller’s payment">
      <p>
        {formatMoney(change.due)} is due by {formatInstant(change.paymentDeadline)}, and until then
        the booked flight stands. A mail to {email} leads to the card page. You can also pass this
        link on. Never take a card number yourself.
      </p>
      {/* A page has a clipboard only over HTTPS. */}
      {isSecureContext ? (
        <Form
          label="Copy the link"
          className="inline-form"
          action={copy}
          submit={isCopied ? 'Copied' : 'Copy'}
        >
          {link}
        </Form>
      ) : (
        link
      )}
    </Section>
  );
}

function AgentsChange({ record: { booking } }: { record: BookingRecord }): ReactNode {
  const [, navigate] = useLocation();
  const [unpaid, setUnpaid] = useState<Created>();
  const path = { id: booking.id };

  async function buy(body: Schemas['NewChange'], idempotencyKey: string): Promise<void> {
    const input = { path, body, idempotencyKey };
    const created = await api.post('/api/admin/bookings/{id}/changes', input);
    await outdate(recordPath(booking.id));
    if (created.checkoutUrl) setUnpaid(created);
    else navigate(`/review/bookings/${booking.id}`, { replace: true });
  }

  if (unpaid) return <CardLink change={unpaid} email={booking.contact.email} />;
  return (
    <ChangeFlight
      booking={booking}
      findOffers={(body) => api.post('/api/admin/bookings/{id}/change-offers', { path, body })}
      buy={buy}
      payLabel="Get the card link"
      contact={
        <p>
          Ask the supplier, or {booking.flight.airline}, with the reference{' '}
          <strong>{booking.reference}</strong>.
        </p>
      }
    />
  );
}

export function RecordChangePage({ id }: { id: string }): ReactNode {
  const record = useRecord(id);
  const booking = record.data?.booking;
  const lead = booking && [namesOf(booking.passengers), booking.reference];
  return (
    <Page
      title="Change a flight"
      lead={lead?.filter(Boolean).join(' · ')}
      action={<Link href={`/review/bookings/${id}`}>Back to the record</Link>}
    >
      <Loaded name="This booking" source={record}>
        {(loaded) => <AgentsChange record={loaded} />}
      </Loaded>
    </Page>
  );
}
