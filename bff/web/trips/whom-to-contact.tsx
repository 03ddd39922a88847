import type { ReactNode } from 'react';
import type { Schemas } from '../../client/index.js';
import { SupportLinks } from '../seller.js';
import { brand } from '../shop.js';

interface Props {
  booking: Schemas['Booking'];
  /** Such as `To change it`. */
  purpose: string;
}

/** For what cannot be done on the site: the seller's support, or else the airline. */
export function WhomToContact({ booking: { flight, reference }, purpose }: Props): ReactNode {
  const hasSupport = Boolean(brand?.supportEmail ?? brand?.supportPhone);
  return (
    <p className="whom-to-contact">
      {purpose}, contact {hasSupport ? 'us' : flight.airline} with the reference{' '}
      <strong>{reference}</strong>. <SupportLinks />
    </p>
  );
}
