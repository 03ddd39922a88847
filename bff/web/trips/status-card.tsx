import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'wouter';
import { isProblem, type Schemas } from '../../client/index.js';
import { api } from '../api.js';
import { searchForBooking } from '../search/search-for-booking.js';
import { writeSearch } from '../search/search-url.js';
import { Form } from '../ui/form.js';
import { Icon } from '../ui/icon.js';
import { Notice } from '../ui/notice.js';
import { openCardPage } from './open-card-page.js';
import { explainStatus, STATUS_LOOKS } from './trip-status.js';
import { showBooking } from './use-trip.js';
import { findTwins, useTwinWarning } from './use-twin-warning.js';

interface Props {
  booking: Schemas['Booking'];
  payment: Schemas['Payment'] | null | undefined;
}

const CHECKING = { label: 'Checking your payment', tone: 'info', icon: undefined };

export function StatusCard({ booking, payment }: Props): ReactNode {
  const { id, status, reference } = booking;
  const [params] = useSearchParams();
  const isUnpaid = status === 'PENDING_PAYMENT';
  // Back from the card page, ask the gateway at once: its webhook may be late.
  const verify = useQuery({
    queryKey: [`/api/bookings/${id}/payment/verify`],
    async queryFn() {
      await showBooking(await api.post('/api/bookings/{id}/payment/verify', { path: { id } }));
      return true;
    },
    enabled: isUnpaid && params.has('returned'),
    gcTime: 0,
  });
  const isChecking = isUnpaid && verify.isLoading;
  const isDeclined = isProblem(verify.error, 'PAYMENT_DECLINED') || !!payment?.declineCode;
  const { label, tone, icon } = isChecking ? CHECKING : STATUS_LOOKS[status];
  const [twinWarning, goesOn] = useTwinWarning();

  async function pay(): Promise<void> {
    const twins = (await findTwins(booking)).filter((twin) => twin.id !== id);
    if (await goesOn(twins)) (await openCardPage(id))();
  }

  function trouble(): ReactNode {
    if (isDeclined) {
      return (
        <Notice tone="bad" title="Your card was declined">
          <p>Nothing has been charged. You can try another card.</p>
        </Notice>
      );
    }
    if (verify.isError) {
      return (
        <Notice tone="warning" title="We could not check your payment just now">
          <p>If you have paid, this page will update by itself. You cannot be charged twice.</p>
        </Notice>
      );
    }
    if (params.has('earlier')) {
      return (
        <Notice tone="warning" title="Your first try went through">
          <p>
            Later edits were not saved. Check the travellers below; to change them, cancel and book
            again.
          </p>
        </Notice>
      );
    }
    return (
      params.has('unpaid') && (
        <Notice tone="warning" title="The payment page did not open">
          <p>Your booking is saved. Please try again in a moment.</p>
        </Notice>
      )
    );
  }

  return (
    <>
      {twinWarning}
      {isUnpaid && !isChecking && trouble()}
      {status === 'CONFIRMED' && booking.cancellation?.state === 'REFUSED' && (
        <Notice tone="warning" title="The airline would not cancel this trip">
          <p>Your booking stands, and no money has moved.</p>
        </Notice>
      )}
      <div className={`card status ${tone}`} data-status={status}>
        <span className="status-mark">
          {icon ? <Icon name={icon} /> : <span className="spinner" />}
        </span>
        <div className="status-text" role="status">
          <h2>{label}</h2>
          <p>{isChecking ? 'This takes a moment.' : explainStatus(booking)}</p>
        </div>
        {isUnpaid && !isChecking && <Form label="Pay" action={pay} submit="Pay now" />}
        {reference && (
          <p className="reference">
            <span className="fine">Airline reference</span> <strong>{reference}</strong>
          </p>
        )}
        {(status === 'FAILED' || status === 'EXPIRED') && (
          <Link href={`/search?${writeSearch(searchForBooking(booking))}`} className="button">
            {booking.failureDetail?.field ? 'Book again' : 'Find another flight'}
          </Link>
        )}
      </div>
    </>
  );
}
