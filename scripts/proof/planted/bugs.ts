export interface Patch {
  file: string;
  /** It must occur exactly once in the file. */
  find: string;
  replace: string;
}

/** Mistakes that the simulation must catch. Each is applied to a temporary copy of the product. */
export const BUGS: Record<string, Patch[]> = {
  'resend an unknown order': [
    {
      file: 'services/booking/ticketing/outcome.ts',
      find: 'const DEFINITE_NO: OrderOutcome[] = [',
      replace: 'const DEFINITE_NO: OrderOutcome[] = [OrderOutcome.UNKNOWN,',
    },
  ],
  'capture first': [
    {
      file: 'services/booking/ticketing/order.ts',
      find: 'const cost = withExtras(costOf(offer), extras);',
      replace: `const cost = withExtras(costOf(offer), extras);
        await ports.payments.capturePayment({ bookingId: booking.id, amount: booking.total });`,
    },
  ],
  'no release': [
    { file: 'services/booking/model/draft.ts', find: "FAILED: 'release',", replace: '' },
  ],
  'refund first': [
    {
      file: 'services/booking/cancellation/cancel.ts',
      find: 'const answer = await askSupplier(ports, run);',
      replace: `if (quote?.terms.refundTo === 'CARD' && quote.terms.refund.minorUnits > 0) {
          const refund = { bookingId: run.booking.id, key: quote.id, amount: quote.terms.refund };
          await ports.payments.refundPayment(refund);
        }
        const answer = await askSupplier(ports, run);`,
    },
  ],
  'a random refund key': [
    {
      file: 'services/payment/refunds/refund-payment.ts',
      find: '`${id}:${keyRound}`',
      replace: "ports.newId('Key')",
    },
  ],
  'no job fence': [
    {
      file: 'services/runtime/jobs/running-job.ts',
      find: 'if (await store.renew(tx, this.row)) return result;',
      replace: 'await store.renew(tx, this.row); return result;',
    },
  ],
  'a timeout is "not attempted"': [
    {
      file: 'services/flight/suppliers/duffel/create-order.ts',
      find: "const reason = hasCode(error, 'DEADLINE_EXCEEDED')",
      replace: `if (hasCode(error, 'DEADLINE_EXCEEDED')) return { outcome: 'notAttempted', reason: 'timeout' };
        const reason = hasCode(error, 'DEADLINE_EXCEEDED')`,
    },
    // The border with a supplier would otherwise answer first, and rightly.
    {
      file: 'services/flight/suppliers/checked-supplier.ts',
      find: 'ask((call) => this.supplier.order(order, call));',
      replace: 'this.supplier.order(order, callNow());',
    },
  ],
  'a lost reply is "not attempted"': [
    {
      file: 'services/flight/suppliers/duffel/create-order.ts',
      find: 'const NEVER_CONNECTED = [',
      replace: "const NEVER_CONNECTED = ['ECONNRESET',",
    },
  ],
  'the adapter doubles a refund': [
    {
      file: 'services/payment/gateways/stripe/stripe-gateway.ts',
      find: ' amount: toStripeAmount(amount),',
      replace: ' amount: 2 * toStripeAmount(amount),',
    },
  ],
  'no mail but confirmations': [
    {
      file: 'services/booking/model/draft.ts',
      find: 'const unsent = (this.booking.unsentMails ??= []);',
      replace: `if (kind !== 'confirmed') return;
        const unsent = (this.booking.unsentMails ??= []);`,
    },
  ],
  'every booking fails': [
    {
      file: 'services/booking/ticketing/price.ts',
      find: 'if (!isCovered(offer, booking))',
      replace: 'if (true)',
    },
  ],
  'charge without reading the order': [
    {
      file: 'services/booking/ticketing/capture.ts',
      find: "if (!run.booking.order && !isCancelled) return 'live';",
      replace: "if (!isCancelled) return 'live';",
    },
  ],
  'the fee is held and never taken': [
    {
      file: 'services/booking/model/prices.ts',
      find: 'priceOf(cost, booking.offer.feeRule)',
      replace: 'priceOf(cost, undefined)',
    },
  ],
  'the ledger keeps a failed refund': [
    {
      file: 'services/booking/model/ledger.ts',
      find: "state === 'DUE' || state === 'FAILED'",
      replace: "state === 'DUE'",
    },
  ],
  'no case for a stuck refund': [
    {
      file: 'services/booking/cancellation/watch-payment.ts',
      find: "if (state === 'DUE' && ageMs >= unsentMs)",
      replace: 'if (false)',
    },
  ],
  'resend an unknown change': [
    {
      file: 'services/booking/changes/confirm-change.ts',
      find: 'if (!isNothingBought(outcome))',
      replace: 'if (false)',
    },
  ],
  'capture before a change is confirmed': [
    {
      file: 'services/booking/changes/confirm-change.ts',
      find: 'const attempted = changeOf(booking, id);',
      replace: `const attempted = changeOf(booking, id);
        const early = { bookingId: id, amount: attempted.total };
        if (attempted.hold) await tryCall(ports, () => ports.payments.capturePayment(early));`,
    },
  ],
  'cancel during a change': [
    {
      file: 'services/booking/cancellation/request-cancellation.ts',
      find: 'if (unsettledChangeOf(booking))',
      replace: 'if (false)',
    },
  ],
  'refund from the first payment only': [
    {
      file: 'services/booking/model/purchase.ts',
      find: 'const part = Math.min(rest, leftOf(booking, change));',
      replace: 'const part = 0;',
    },
  ],
  'charge for a lost seat': [
    {
      file: 'services/booking/model/prices.ts',
      find: 'agreedCostOf(booking)), booking.extras);',
      replace:
        "agreedCostOf(booking)), booking.extras?.map((one) => ({ ...one, state: 'BOOKED' })));",
    },
  ],
  'a refused seat fails the trip': [
    {
      file: 'services/booking/ticketing/order.ts',
      find: 'if (answer.extrasRefused && hasChosenExtras(booking))',
      replace: 'if (false)',
    },
  ],
};
