import Stripe from 'stripe';
import { hasCode, invalidField } from '../../../runtime/kernel/errors.js';
import { present } from '../../../runtime/kernel/required.js';
import type { ObservedRefund } from '../../model/observation.js';
import { type Dispute, type Payment, subjectOf } from '../../model/payment.js';
import type { Gateway } from '../../ports/ports.js';
import { checkChargeable, isExactForStripe, toStripeAmount } from './stripe-amounts.js';
import type { StripeClient } from './stripe-client.js';
import {
  hasRefunds,
  hintOf,
  observeDispute,
  observeRefund,
  observeSession,
} from './stripe-objects.js';

const MAX_LISTED = 100;

function metadataOf(payment: Payment): { booking_id: string; change_id?: string } {
  const { bookingId, changeId } = subjectOf(payment);
  return { booking_id: bookingId, ...(changeId && { change_id: changeId }) };
}

/** Built from stored values alone: Stripe refuses a key that returns with other parameters. */
function sessionParams(payment: Payment): Stripe.Checkout.SessionCreateParams {
  const { amount, description, returnUrl } = payment;
  const metadata = metadataOf(payment);
  const price = {
    currency: amount.currency.toLowerCase(),
    unit_amount: toStripeAmount(amount),
    product_data: { name: description },
  };
  return {
    mode: 'payment',
    line_items: [{ quantity: 1, price_data: price }],
    allowed_payment_method_types: ['card'],
    adaptive_pricing: { enabled: false },
    // An account can have it on by default, and Stripe would then be the seller.
    managed_payments: { enabled: false },
    payment_intent_data: { capture_method: 'manual', metadata },
    metadata,
    client_reference_id: metadata.booking_id,
    success_url: returnUrl,
    cancel_url: returnUrl,
    expires_at: Math.floor(payment.checkoutExpiresAt / 1000),
  };
}

export function stripeGateway(client: StripeClient, webhookSecret: string | undefined): Gateway {
  async function refundsOf(payment_intent: string): Promise<ObservedRefund[]> {
    const { data } = await client.get('list', ({ refunds }) =>
      refunds.list({ payment_intent, limit: MAX_LISTED }),
    );
    return data.map(observeRefund).reverse();
  }

  /** A key that may not read disputes must not stop refunds. The charge still says "disputed". */
  async function disputesOf(payment_intent: string): Promise<Dispute[]> {
    try {
      const { data } = await client.get('list', ({ disputes }) =>
        disputes.list({ payment_intent, limit: MAX_LISTED }),
      );
      return data.map(observeDispute).reverse();
    } catch (error) {
      if (hasCode(error, 'UNAVAILABLE', 'NOT_FOUND')) return [];
      throw error;
    }
  }

  // The reply to a change is not used: a replayed one shows an old state, so callers read again.
  return {
    checkAmount: checkChargeable,

    async createCheckout(payment, idempotencyKey) {
      const answer = await client.send('checkout.session', ({ checkout }) =>
        checkout.sessions.create(sessionParams(payment), { idempotencyKey }),
      );
      if (answer.outcome !== 'done') return answer;
      const { id, url } = answer.value;
      return { outcome: 'done', sessionId: id, checkoutUrl: present(url ?? undefined) };
    },

    async read(sessionId, expected) {
      const session = await client.get('checkout.session', ({ checkout }) =>
        checkout.sessions.retrieve(sessionId, { expand: ['payment_intent.latest_charge'] }),
      );
      const seen = observeSession(session);
      const { intentId } = seen;
      if (intentId === null || seen.state !== 'CAPTURED') return seen;
      return {
        ...seen,
        refunds: expected.refunds || hasRefunds(session) ? await refundsOf(intentId) : [],
        disputes: expected.disputes || seen.isDisputed ? await disputesOf(intentId) : [],
      };
    },

    closeCheckout: (sessionId, idempotencyKey) =>
      client.send('checkout.session', ({ checkout }) =>
        checkout.sessions.expire(sessionId, {}, { idempotencyKey }),
      ),

    cancelHold: (intentId, idempotencyKey) =>
      client.send('payment_intent', ({ paymentIntents }) =>
        paymentIntents.cancel(intentId, {}, { idempotencyKey }),
      ),

    capture(intentId, amount, idempotencyKey) {
      const params = { amount_to_capture: toStripeAmount(amount) };
      return client.send('payment_intent', ({ paymentIntents }) =>
        paymentIntents.capture(intentId, params, { idempotencyKey }),
      );
    },

    async refund(payment, { id, key, amount }, idempotencyKey) {
      const { intentId } = payment;
      // Rounding would pay someone the wrong sum in silence; a refusal brings in a person.
      if (intentId === null || !isExactForStripe(amount)) {
        return { outcome: 'refused', note: 'Stripe cannot express this amount.' };
      }
      const params = {
        payment_intent: intentId,
        amount: toStripeAmount(amount),
        metadata: { ...metadataOf(payment), refund_id: id, refund_key: key },
      };
      return client.send('refund', ({ refunds }) => refunds.create(params, { idempotencyKey }));
    },

    async verifyWebhook(body, signature) {
      const { webhooks } = await client.sdk();
      let event: unknown;
      try {
        // The SDK ages a signature by wall time, as Stripe signs it, whatever our clock says.
        event = webhooks.constructEvent(body, signature, webhookSecret ?? '');
      } catch {
        // The SDK's message can quote the end of the secret, so it goes nowhere.
        throw invalidField('Stripe-Signature', 'Must be a recent signature of this JSON event.');
      }
      const hint = hintOf(event);
      if (!hint) throw invalidField('body', 'Must be an event, with an id and a type.');
      return hint;
    },
  };
}
