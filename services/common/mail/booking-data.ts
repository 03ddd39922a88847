import type { Slice } from '../../../proto/gen/jetway/flight/v1/itinerary.js';

// Sellers' templates are written against these, so a field may be added and never changed.

/** Such as `{ amount: '450.00', currency: 'USD' }`. */
export interface MailMoney {
  amount: string;
  currency: string;
}

export interface MailFareRule {
  allowed: boolean;
  /** Absent when unknown. */
  penalty?: MailMoney;
}

export interface MailFare {
  name?: string;
  cabin?: 'ECONOMY' | 'PREMIUM_ECONOMY' | 'BUSINESS' | 'FIRST';
  /** For each traveller with a seat. */
  checkedBags: number;
  carryOnBags: number;
  /** Before departure. Absent when unknown. */
  refund?: MailFareRule;
  change?: MailFareRule;
}

export interface MailCharge {
  total: MailMoney;
  /** It includes the taxes when those are unknown. */
  fare: MailMoney;
  taxes?: MailMoney;
  extras: MailMoney;
  serviceFee: MailMoney;
  /** All that has gone back to the card, or is on its way. */
  refunded: MailMoney;
  /** One for the booking, and one for each paid change. */
  paymentCount: number;
}

export interface MailCancellation {
  /** A refund counts as pending for 14 days after the cancellation, as banks are slow to show it. */
  state: 'REFUND_PENDING' | 'REFUNDED' | 'NO_REFUND' | 'IN_REVIEW' | 'SETTLED';
  refundTo: 'CARD' | 'AIRLINE_CREDIT' | 'UNDECIDED';
  refund?: MailMoney;
  penalty?: MailMoney;
  feeKept?: MailMoney;
  /** What had gone back before, so that the parts sum to the charge. */
  refundedBefore?: MailMoney;
  creditCodes: string[];
}

/** A seat or a bag. */
export interface MailExtra {
  /** An index into `travellers`. */
  traveller: number;
  /** Such as `Seat 12A, BOM to DXB`. */
  text: string;
  /** One that is UNAVAILABLE was not charged. One that is LOST went with a changed flight. */
  state: 'CHOSEN' | 'BOOKED' | 'UNAVAILABLE' | 'LOST';
}

/** The traveller's own change of one slice. */
export interface MailChange {
  before: Slice;
  after: Slice;
  cabin?: MailFare['cabin'];
  /** What is to be taken from the card, or has been. */
  due: MailMoney;
  isCharged: boolean;
  /** Its money is no longer being asked for. */
  isUnpaid: boolean;
  refund?: { amount: MailMoney; refundTo: 'CARD' | 'AIRLINE_CREDIT' | 'UNDECIDED' };
  /** Why it failed, as a sentence. */
  failure?: string;
  /** When the time to pay ends, in UTC, such as `2027-01-20 14:30`. */
  payBy: string;
}

/** The booking as it is when the mail is sent. */
export interface MailBooking {
  id: string;
  status:
    | 'PENDING_PAYMENT'
    | 'TICKETING'
    | 'NEEDS_REVIEW'
    | 'CONFIRMED'
    | 'CANCELLING'
    | 'CANCELLED'
    | 'EXPIRED'
    | 'FAILED';
  /** The airline's. Absent unless the booking was confirmed. */
  reference?: string;
  /** Such as `BOM to DXB and back`. */
  route: string;
  /** The present flights. */
  itinerary: Slice[];
  /** Booked directions that the airline has dropped, such as `DXB to BOM`. */
  droppedRoutes: string[];
  travellers: {
    givenName: string;
    familyName: string;
    type: 'ADULT' | 'CHILD' | 'INFANT';
    /** Those that are known to be theirs. */
    ticketNumbers: string[];
  }[];
  extras: MailExtra[];
  /** The airline refused a frequent-flyer number, so none is on the tickets. */
  isLoyaltyRefused: boolean;
  /** The supplier has not said whether it made the traveller's change. */
  isChangeUnknown: boolean;
  /** Once a great change is declined: the last day for its refund, as YYYY-MM-DD. */
  refundDueOn?: string;
  /** Often empty, and in no known order. */
  ticketNumbers: string[];
  /** As it was first bought. */
  fare: MailFare;
  /** The slices that a change has moved to another cabin. */
  otherCabins: { route: string; cabin: NonNullable<MailFare['cabin']> }[];
  /** Absent unless the card was charged. */
  charge?: MailCharge;
  /** Why it failed, as a sentence. */
  failure?: string;
  /** Present once a confirmed booking is cancelled. */
  cancellation?: MailCancellation;
  /** An agent has an open case about it. */
  isWithAgent: boolean;
  isSimulated: boolean;
  /** It is in no account, so `url` opens it for whoever has the mail. */
  isOpenedByLink: boolean;
}

export interface BookingMailFacts {
  booking: MailBooking;
  /** Of the refund, in `refunded` and `refundFailed`. */
  amount?: MailMoney;
  /** The flights before the change, in `rescheduled`. */
  before?: Slice[];
  /** In `changeToPay`, `changed` and `changeFailed`. */
  change?: MailChange;
  /** What the mail tells of is no longer so. A mail can be late, or be sent again by an agent. */
  isOutdated: boolean;
}
