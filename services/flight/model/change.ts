import { AppError } from '../../runtime/kernel/errors.js';
import type { Money } from '../../runtime/kernel/money.js';
import type { Cabin } from './criteria.js';
import type { Slice } from './flight.js';
import type { NotBought, RefundForm } from './order.js';

/** What a change does to the order's money. */
export interface ChangeCost {
  /** All that the supplier takes, the penalty included. Below zero when it gives money back. */
  total: Money;
  /** The airline's fee for changing; absent when unknown. */
  penalty?: Money;
  /** The form of the money back. It counts only when `total` is below zero. */
  refundForm: RefundForm;
}

/** A slice of an order, to be flown on another day between the same two airports. */
export interface WantedChange {
  orderId: string;
  /** In the order's present slices, from 0. */
  slice: number;
  /** The local day of departure, as YYYY-MM-DD. */
  date: string;
  /** A wish only: other cabins may be offered. */
  cabin?: Cabin;
}

/** Another flight for one slice. */
export interface ChangeOffer {
  id: string;
  slice: Slice;
  /** Of its longest segment; absent when unknown. */
  cabin?: Cabin;
  cost: ChangeCost;
  /** Epoch milliseconds. */
  expiresAt: number;
}

/** A change that was chosen. It is pending until it is confirmed. */
export interface OrderChange {
  id: string;
  cost: ChangeCost;
  confirmed: boolean;
}

/** A pending change, and the cost at which it may be confirmed. */
export interface ChangePayment {
  changeId: string;
  total: Money;
}

/** As for an order. `created` means confirmed, and `offerStale` that the cost has moved. */
export type ChangeResult = { outcome: 'created'; change: OrderChange } | NotBought;

/** One of an order's `openChangeIds`. */
export interface AirlineChange {
  orderId: string;
  changeId: string;
}

export const notChangeable = (cause?: unknown): AppError =>
  new AppError('INVALID_STATE', 'The airline will not change this booking online.', { cause });

export const changeOfferGone = (cause?: unknown): AppError =>
  new AppError('FLIGHT_UNAVAILABLE', 'This flight is no longer on offer. Choose again.', { cause });

export const noSuchChange = (cause?: unknown): AppError =>
  new AppError('NOT_FOUND', 'The airline has no such change.', { cause });

/** It is not the airline's newest change, or the airline takes no answer online. */
export const notAcceptable = (cause?: unknown): AppError =>
  new AppError('INVALID_STATE', 'This change of the airline’s cannot be accepted online.', {
    cause,
  });
