import assert from 'node:assert/strict';
import type { SupplierWebhook } from '../../../common/suppliers.js';
import { type ErrorCode, toAppError } from '../../../runtime/kernel/errors.js';
import type { Slice } from '../../model/flight.js';
import type { Order } from '../../model/order.js';
import type { Trial } from './trial.js';

/** What only the supplier's own side can bring about. */
export interface Samples {
  /** Makes a genuine webhook about this order. A supplier that has `readWebhook` needs it. */
  webhookFor?: (order: Order) => SupplierWebhook | Promise<SupplierWebhook>;
  /** Has the airline move one of this order's flights. Without it, accepting a change is not tried. */
  changeByAirline?: (order: Order) => unknown;
}

export type Rule = (trial: Trial, given: Samples & { sendsWebhooks: boolean }) => Promise<void>;

export const UNKNOWN_ID = 'no-such-id';

export async function throwsCode(
  answer: Promise<unknown>,
  code: ErrorCode,
  message: string,
): Promise<void> {
  const error = await answer.then(() => undefined, toAppError);
  assert.equal(error?.code, code, message);
}

export const flightsOf = (slices: Slice[]): string[] =>
  slices.flatMap(({ segments }) =>
    segments.map(({ flightNo, departsAt }) => `${flightNo} ${departsAt}`),
  );
