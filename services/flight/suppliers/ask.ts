import {
  currentCall,
  detached,
  remainingMs,
  untilAborted,
} from '../../runtime/context/call-context.js';
import { SECOND_MS } from '../../runtime/kernel/clock.js';
import { AppError, type ErrorCode, hasCode } from '../../runtime/kernel/errors.js';
import { NotSent } from '../../runtime/resilience/circuit-breaker.js';
import type { NotBought } from '../model/order.js';
import { TOO_SLOW_MESSAGE, UNAVAILABLE_MESSAGE } from './shape.js';
import type { SupplierCall } from './supplier.js';

/** A supplier may take 120 s over an order or a change. */
const PURCHASE_BUDGET_MS = 130 * SECOND_MS;
/** Kept back, so that the caller hears `unknown` rather than missing its own deadline. */
const ANSWER_MS = 50;
/** A reason goes into logs and histories, so it must be a code and not a sentence with names in it. */
const REASON_CODE = /^[\w.:-]{1,64}$/;

/** Where the checks report what they forgive. */
export interface SupplierLog {
  warn(fields: { err: unknown; supplier: string }, message: string): void;
}

type Work<T> = (call: SupplierCall) => T | Promise<T>;

export const callNow = (): SupplierCall => ({
  signal: (currentCall() ?? new AbortController()).signal,
});

/** Runs a supplier's code until the current call ends. Only the `expected` errors keep their meaning. */
export async function ask<T>(work: Work<T>, ...expected: ErrorCode[]): Promise<T> {
  try {
    return await untilAborted(Promise.resolve(work(callNow())));
  } catch (cause) {
    if (hasCode(cause, 'DEADLINE_EXCEEDED'))
      throw new AppError(cause.code, TOO_SLOW_MESSAGE, { cause });
    if (cause instanceof NotSent || hasCode(cause, 'UNAVAILABLE', ...expected)) throw cause;
    currentCall()?.throwIfAborted();
    throw new AppError('UNAVAILABLE', UNAVAILABLE_MESSAGE, { cause });
  }
}

/** Sends a purchase. Hanging up would undo nothing, so a caller that leaves does not end it. */
export function sendPurchase<T>(send: () => Promise<T>): Promise<T> {
  return detached(Math.min(PURCHASE_BUDGET_MS, remainingMs() - ANSWER_MS), send);
}

export function withSafeReason<Result extends NotBought>(result: Result): Result {
  return REASON_CODE.test(result.reason) ? result : { ...result, reason: 'unnamed' };
}

/** What is known of a purchase that threw, hung or was answered wrongly. */
export function unanswered(error: unknown): NotBought {
  const reason = hasCode(error, 'DEADLINE_EXCEEDED') ? 'timeout' : 'no_answer';
  return { outcome: 'unknown', reason };
}

/** The items that pass `check`. The first that does not is reported, since the rest are often alike. */
export function passing<Item>(
  items: unknown[],
  check: (item: unknown) => Item,
  report: (err: unknown) => void,
): Item[] {
  let dropped = 0;
  return items.flatMap((item) => {
    try {
      return [check(item)];
    } catch (err) {
      if (dropped++ === 0) report(err);
      return [];
    }
  });
}
