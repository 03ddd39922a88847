import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { isProblem, type Schemas } from '../../client/index.js';
import { api } from '../api.js';
import { hasUnpaidChange, isBeingChanged } from '../changes/change-words.js';
import { formatMoney, formatUnlessZero } from '../format.js';
import { Dialog } from '../ui/dialog.js';
import { Facts } from '../ui/facts.js';
import { Form } from '../ui/form.js';
import { Loaded } from '../ui/section.js';
import { showBooking } from './use-trip.js';

type Booking = Schemas['Booking'];
type Terms = Schemas['CancellationQuote'];

function explainTerms({ refund, refundTo }: Terms): string {
  if (refundTo === 'AIRLINE_CREDIT') {
    return 'The refund comes as credit with the airline. No money goes back to your card.';
  }
  if (!refund || refundTo === 'UNDECIDED') {
    return 'The airline has not said what goes back to your card, and it may be nothing. One of our agents will settle it with you.';
  }
  if (Number(refund.amount) === 0) return 'You get nothing back.';
  return 'The refund goes back to the card that you paid with.';
}

export function CancelDialog({
  booking,
  onClose,
}: {
  booking: Booking;
  onClose: () => void;
}): ReactNode {
  const path = { id: booking.id };
  const [isPaid] = useState(booking.status === 'CONFIRMED');
  const quoted = useQuery({
    queryKey: [`/api/bookings/${booking.id}/cancellation-quote`],
    queryFn: () => api.post('/api/bookings/{id}/cancellation-quote', { path }),
    enabled: isPaid,
    // The refund must not change between reading it and accepting it.
    staleTime: Infinity,
    gcTime: 0,
  });

  async function cancel(cancellationQuoteId?: string): Promise<void> {
    try {
      const body = { cancellationQuoteId };
      await showBooking(await api.post('/api/bookings/{id}/cancel', { path, body }));
      onClose();
    } catch (error) {
      // The terms have expired: show the present ones beside the reason.
      if (isPaid && isProblem(error, 'INVALID_STATE')) await quoted.refetch();
      throw error;
    }
  }

  const keep = (
    <button type="button" className="button" onClick={onClose}>
      Keep my trip
    </button>
  );
  const confirm = (terms?: Terms): ReactNode => (
    <Form
      label="Cancel"
      tone="danger"
      action={() => cancel(terms?.id)}
      submit="Confirm cancellation"
      beside={keep}
    >
      {terms && (
        <Facts
          facts={{
            'You paid': formatMoney(booking.charged ?? booking.total),
            'Already refunded': formatUnlessZero(booking.refunded),
            'The airline’s penalty': terms.penalty ? formatMoney(terms.penalty) : 'Not known',
            'Service fee that we keep': formatUnlessZero(terms.feeKept),
            'Your refund': (
              <span className="price">
                {terms.refund ? formatMoney(terms.refund) : 'Not known'}
              </span>
            ),
          }}
        />
      )}
      <p>{terms ? explainTerms(terms) : 'You have not been charged.'} This cannot be undone.</p>
      {hasUnpaidChange(booking) && <p>The change that awaits payment is dropped too.</p>}
    </Form>
  );

  return (
    <Dialog title="Cancel this trip?" onClose={onClose}>
      {isPaid ? (
        <Loaded name="The refund" source={quoted}>
          {confirm}
        </Loaded>
      ) : (
        confirm()
      )}
      {isPaid && !quoted.data && keep}
    </Dialog>
  );
}

export function CancelTrip({ booking }: { booking: Booking }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  if (isBeingChanged(booking)) {
    return <p className="fine">You can cancel once your change of flight is settled.</p>;
  }
  return (
    <>
      <button type="button" className="button" onClick={() => setOpen(true)}>
        Cancel trip
      </button>
      {isOpen && <CancelDialog booking={booking} onClose={() => setOpen(false)} />}
    </>
  );
}
