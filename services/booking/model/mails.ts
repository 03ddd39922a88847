import type { Slice } from '../../../proto/gen/jetway/flight/v1/itinerary.js';
import type { Money } from '../../runtime/kernel/money.js';

export type MailKind =
  | 'confirmed'
  | 'failed'
  | 'expired'
  | 'cancelled'
  | 'notCancelled'
  | 'rescheduled'
  | 'disrupted'
  | 'changeToPay'
  | 'changed'
  | 'changeFailed'
  | 'refunded'
  | 'refundFailed'
  | 'inReview'
  | 'tripLink';

/** What a mail tells of, where the booking no longer shows it. */
export interface MailFacts {
  /** Of the refund. */
  amount?: Money;
  /** The flights before the airline's change. */
  before?: Slice[];
  /** The traveller's own change. */
  changeId?: string;
}

export interface UnsentMail extends MailFacts {
  id: string;
  kind: MailKind;
  createdAt: number;
}

export interface SentMail extends UnsentMail {
  headline: string;
  outcome: 'sent' | 'refused';
  sentAt: number;
}
