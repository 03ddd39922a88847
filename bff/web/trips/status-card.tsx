import type { ReactNode } from 'react';
import { useSearchParams } from 'wouter';
import type { Schemas } from '../../client/index.js';
import { AfterCheckout, BookAgain } from '../checkout/back-to-checkout.js';
import { Form } from '../ui/form.js';
import { Notice } from '../ui/notice.js';
import { openCardPage } from './open-card-page.js';
import { STATUS_LOOKS } from './status-looks.js';
import { CardTrouble, CHECKING, StatusPanel } from './status-panel.js';
import { explainStatus } from './trip-status.js';
import { usePaymentCheck } from './use-payment-check.js';
import { findTwins, useTwinWarning } from './use-twin-warning.js';

interface Props {
  booking: Schemas['Booking'];
  payment: Schemas['Payment'] | null | undefined;
}

export function StatusCard({ booking, payment }: Props): ReactNode {
  const { id, status, reference } = booking;
  const [params] = useSearchParams();
  const isUnpaid = status === 'PENDING_PAYMENT';
  const check = usePaymentCheck(id, isUnpaid);
  const { isChecking } = check;
  const isDeclined = check.isDeclined || !!payment?.declineCode;
  const [twinWarning, goesOn] = useTwinWarning();

  async function pay(): Promise<void> {
    const twins = (await findTwins(booking)).filter((twin) => twin.id !== id);
    if (await goesOn(twins)) (await openCardPage(id))();
  }

  function trouble(): ReactNode {
    if (isDeclined || check.hasFailed) return <CardTrouble {...check} isDeclined={isDeclined} />;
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
      <StatusPanel
        look={isChecking ? CHECKING : STATUS_LOOKS[status]}
        text={isChecking ? 'This takes a moment.' : explainStatus(booking)}
      >
        {isUnpaid && !isChecking && <Form label="Pay" action={pay} submit="Pay now" />}
        {reference && (
          <p className="reference">
            <span className="fine">Airline reference</span> <strong>{reference}</strong>
          </p>
        )}
        {(status === 'FAILED' || status === 'EXPIRED') && <BookAgain booking={booking} />}
      </StatusPanel>
      <AfterCheckout booking={booking} />
    </>
  );
}
