/** What the vendors say really happened: the part of the sandbox's ledger that the checker reads. */
export interface Ledger {
  orders: LedgerOrder[];
  checkouts: { bookingId: string | null; changeId?: string; status: string }[];
  payments: LedgerPayment[];
  emails: { messageId: string | null; subject: string; text: string }[];
  /** Oldest first. */
  events: Moment[];
}

/**
 * A vendor's event, such as `order.created`. The simulation adds what only it can see, in plain words:
 * `order sent`, `order shown live`, `capture asked`, and the name of each fault that explains a case.
 */
export interface Moment {
  bookingId: string | null;
  /** If it is about a change of flights: Jetway's id for it, or the supplier's. */
  changeId?: string;
  type: string;
  creditCode?: string;
}

export interface LedgerOrder {
  id: string;
  bookingId: string | null;
  status: string;
  /** With its extras and its changes. */
  total: number;
  currency: string;
  /** One with no slices left was lost in a change. */
  extras: { seat: string | null; slices: number[]; quantity: number; amount: number }[];
  changes: LedgerChange[];
  loyaltyAccounts: unknown[];
  departures: number[];
  openAirlineChanges: number;
  disruption: string | null;
  refund: number | null;
  refundCurrency: string | null;
  refundTo: string | null;
}

/** A change that the supplier has made. */
export interface LedgerChange {
  id: string;
  /** Below zero when it gave money back. */
  amount: number;
  refundTo: string | null;
}

export interface LedgerPayment {
  bookingId: string | null;
  changeId?: string;
  status: string;
  currency: string;
  authorized: number;
  captured: number;
  captures: number;
  refunded: number;
  disputed: boolean;
  refunds: { status: string }[];
}

/** What Jetway's tables say of one purchase: a booking, or a change to it. */
export interface PurchaseRecord {
  id: string;
  status: string;
  accepted: number;
  /** Jetway saw its hold in time. */
  wasPaid: boolean;
  /** From the payment service's table. */
  captured: number;
  /** Of every case that it has had, oldest first. */
  causes: string[];
  openCauses: string[];
}

export interface ChangeRecord extends PurchaseRecord {
  /** The id that the supplier's change has, once it is made. */
  supplierId: string;
  /** The supplier's cost in the offer that the traveller took. */
  offeredCost: number;
  isOfferedAsCredit: boolean;
  isByAgent: boolean;
  /** An agent gave up its money. */
  isWrittenOff: boolean;
}

/** Its cases leave out those of its changes. */
export interface BookingRecord extends PurchaseRecord {
  currency: string;
  orderId: string | null;
  /** The part of `accepted` that was for seats and bags. */
  acceptedExtras: number;
  extras: { seat?: string; quantity: number; state: string }[];
  hasLoyaltyNumber: boolean;
  /** When each flight leaves, as the traveller is shown. */
  departures: number[];
  /** From it runs the deadline that a case shows for the refund of a declined change. */
  declinedAt?: number;
  /** Oldest first. */
  changes: ChangeRecord[];
  /** Our own ledger's entries, summed. */
  books: { kind: string; currency: string; amount: number }[];
  /** Oldest first. */
  history: { at: number; action: string; detail: string | null }[];
}

export interface Evidence {
  bookings: BookingRecord[];
  ledger: Ledger;
  /** The bookings whose creation a client saw succeed. */
  acknowledged: string[];
  /** The bookings of purchases that met no fault; null for one that could not even be booked. */
  healthy: (string | null)[];
}
