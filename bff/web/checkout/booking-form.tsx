import { type ReactNode, useState } from 'react';
import { flushSync } from 'react-dom';
import { useLocation } from 'wouter';
import { isProblem, type Schemas } from '../../client/index.js';
import { EmailField } from '../account/account-fields.js';
import { api, noticeSignOut, outdate } from '../api.js';
import { formatMoney } from '../format.js';
import type { User } from '../session.js';
import { openCardPage } from '../trips/open-card-page.js';
import { TextField } from '../ui/field.js';
import { Form, InvalidFields, type Read } from '../ui/form.js';
import { Section } from '../ui/section.js';
import { forgetDraft, keepDraft, readDraft } from './draft.js';
import { PassengerFields, readPassengers } from './passenger-fields.js';
import { ACCEPT_PRICE, PriceChange } from './price-change.js';

type Money = Schemas['Money'];

interface Props {
  user: User;
  quote: Schemas['Quote'];
  /** The price at which the traveller chose this fare. */
  seen: Money;
  onNewPrice: (total: Money) => void;
  onGone: () => void;
}

export function BookingForm({ user, quote, seen, onNewPrice, onGone }: Props): ReactNode {
  const [, navigate] = useLocation();
  const [draft] = useState(() => readDraft(user.id));
  const { total } = quote;
  const [first] = useState(total);
  const before = [seen, first].find((price) => formatMoney(price) !== formatMoney(total));

  async function create(read: Read): Promise<string> {
    const contact = { email: read('contact.email'), phone: read('contact.phone') };
    const body = { quoteId: quote.id, total, contact, passengers: readPassengers(quote, read) };
    try {
      // A quote makes one booking, so its id is the key for every try.
      return (await api.post('/api/bookings', { body, idempotencyKey: quote.id })).id;
    } catch (error) {
      noticeSignOut(error);
      if (isProblem(error, 'FLIGHT_UNAVAILABLE')) onGone();
      const newTotal = isProblem(error, 'PRICE_CHANGED') && error.problem.total;
      if (!newTotal) throw error;
      flushSync(() => onNewPrice(newTotal));
      throw new InvalidFields({ [ACCEPT_PRICE]: 'Accept the new price to go on.' });
    }
  }

  async function book(read: Read): Promise<void> {
    const id = await create(read).catch(async (error: unknown) => {
      if (!isProblem(error, 'IDEMPOTENCY_CONFLICT')) throw error;
      // An earlier try worked but its reply was lost, and the details have been edited since.
      const { bookingId } = await api.get('/api/quotes/{id}', { path: { id: quote.id } });
      if (bookingId) navigate(`/trips/${bookingId}?earlier=1`, { replace: true });
      throw error;
    });
    forgetDraft();
    void outdate('/api/bookings', '/api/pages/home');
    // The booking stands either way, and its own page offers to pay again.
    const leave = await openCardPage(id).catch(() => undefined);
    navigate(`/trips/${id}${leave ? '' : '?unpaid=1'}`, { replace: true });
    leave?.();
  }

  return (
    <Form
      label="Travellers"
      action={book}
      onEdit={(form) => keepDraft(user.id, form)}
      submit="Continue to payment"
      beside={
        <p className="fine">We take {formatMoney(total)} only once the airline has confirmed.</p>
      }
    >
      {before && <PriceChange key={total.amount} seen={before} total={total} />}
      <PassengerFields quote={quote} draft={draft} />
      <Section title="Contact">
        <div className="fields">
          <EmailField
            name="contact.email"
            hint="Your confirmation goes here."
            defaultValue={draft['contact.email'] ?? user.email ?? ''}
          />
          <TextField
            label="Phone"
            name="contact.phone"
            type="tel"
            autoComplete="tel"
            hint="With its country code, such as +44."
            defaultValue={draft['contact.phone']}
          />
        </div>
      </Section>
    </Form>
  );
}
