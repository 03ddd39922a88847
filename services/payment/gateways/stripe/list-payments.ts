import type Stripe from 'stripe';
import { withBudget } from '../../../runtime/context/call-context.js';
import type { Money } from '../../../runtime/kernel/money.js';
import { fromStripeAmount } from './stripe-amounts.js';
import type { StripeClient } from './stripe-client.js';
import { expanded } from './stripe-objects.js';

/** A payment that holds or has taken money, as the gateway lists it. */
export interface ListedPayment {
  id: string;
  bookingId: string | undefined;
  changeId?: string;
  held: Money;
  captured: Money;
  refunded: Money;
  isLostInDispute: boolean;
}

interface PageParams {
  limit: number;
  created: { gte: number };
  starting_after?: string;
}

const PAGE_BUDGET_MS = 30_000;

async function* listAll<Item extends { id: string }>(
  client: StripeClient,
  since: number,
  list: (stripe: Stripe, page: PageParams) => Promise<Stripe.ApiList<Item>>,
): AsyncGenerator<Item> {
  const page: PageParams = { limit: 100, created: { gte: Math.floor(since / 1000) } };
  for (;;) {
    const { data, has_more } = await withBudget(PAGE_BUDGET_MS, () =>
      client.get('list', (stripe) => list(stripe, page)),
    );
    yield* data;
    page.starting_after = data.at(-1)?.id;
    if (!has_more || !page.starting_after) return;
  }
}

/** Every payment of the account since a time, Jetway's or not. */
export async function* listPayments(
  client: StripeClient,
  since: number,
): AsyncGenerator<ListedPayment> {
  const lost = new Set<unknown>();
  for await (const dispute of listAll(client, since, ({ disputes }, page) => disputes.list(page))) {
    if (dispute.status === 'lost') lost.add(dispute.payment_intent);
  }
  const intents = listAll(client, since, ({ paymentIntents }, page) =>
    paymentIntents.list({ ...page, expand: ['data.latest_charge'] }),
  );
  for await (const intent of intents) {
    const { id, currency, amount_capturable, amount_received } = intent;
    if (amount_capturable === 0 && amount_received === 0) continue;
    yield {
      id,
      bookingId: intent.metadata.booking_id,
      changeId: intent.metadata.change_id,
      held: fromStripeAmount(amount_capturable, currency),
      captured: fromStripeAmount(amount_received, currency),
      refunded: fromStripeAmount(expanded(intent.latest_charge)?.amount_refunded ?? 0, currency),
      isLostInDispute: lost.has(id),
    };
  }
}
