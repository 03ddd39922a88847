import { createHmac } from 'node:crypto';
import { DAY_MS } from '../runtime/kernel/clock.js';
import type { Log } from '../runtime/telemetry/log.js';
import type { FaultBoard } from './faults.js';
import type { Collection, Store } from './store.js';

export interface WebhookOptions {
  /** Read at each delivery, so a getter can name a receiver that starts later. */
  webhookBaseUrl: string;
  duffelWebhookSecret: string;
  stripeWebhookSecret: string;
  log: Log;
}

export interface WebhookEvent {
  id: string;
  source: 'stripe' | 'duffel';
  type: string;
  bookingId: string | null;
  /** If it is about a change of flights: the seller's id for it at Stripe, and Duffel's own there. */
  changeId?: string;
  body: string;
}

interface Delivery extends WebhookEvent {
  status: 'pending' | 'delivered' | 'dropped';
  attempts: number;
  copies: number;
  giveUpAt: number;
  dueAt?: number;
}

const MAX_IN_FLIGHT = 16;
const TIMEOUT_MS = 10_000;
const FIRST_RETRY_MS = 200;
const LONGEST_RETRY_MS = 5000;
const RETRY_PERIOD_MS = 3 * DAY_MS;

/** The value of either vendor's signature header. */
export function signatureOf(body: string, secret: string): string {
  const seconds = Math.floor(Date.now() / 1000);
  return `t=${seconds},v1=${createHmac('sha256', secret).update(`${seconds}.${body}`).digest('hex')}`;
}

/** Delivers signed events at least once. It runs on real time, as the receiver's age check does. */
export class Webhooks {
  readonly deliveries: Collection<Delivery>;
  readonly #inFlight = new Map<string, { done: Promise<void>; stop: AbortController }>();
  #closed = false;

  constructor(
    store: Store,
    private readonly faults: FaultBoard,
    private readonly options: WebhookOptions,
  ) {
    this.deliveries = store.collection('event');
  }

  emit(event: WebhookEvent): void {
    const { only = event.source, ...given } = this.faults.active.webhooks ?? {};
    const { drop = false, delayMs = 0, copies = 1 } = only === event.source ? given : {};
    const delivery = { ...event, attempts: 0, copies, giveUpAt: 0, status: 'dropped' } as const;
    if (drop) this.deliveries.put(delivery);
    else this.schedule(delivery, delayMs);
  }

  schedule(delivery: Delivery, delayMs = 0): void {
    const dueAt = Date.now() + delayMs;
    this.deliveries.put({
      ...delivery,
      status: 'pending',
      dueAt,
      giveUpAt: dueAt + RETRY_PERIOD_MS,
    });
    // Not at once: the transaction that made the event has yet to commit.
    setImmediate(() => this.sendDue());
  }

  sendDue(): void {
    if (this.#closed || this.#inFlight.size >= MAX_IN_FLIGHT) return;
    for (const delivery of this.deliveries.due(Date.now())) {
      if (this.#inFlight.size >= MAX_IN_FLIGHT) return;
      if (this.#inFlight.has(delivery.id)) continue;
      const stop = new AbortController();
      const done = this.#attempt(delivery, stop)
        .then(() => {
          this.#inFlight.delete(delivery.id);
          this.sendDue();
        })
        .catch((err: unknown) => {
          this.#inFlight.delete(delivery.id);
          this.options.log.error({ err }, 'could not record a webhook delivery');
        });
      this.#inFlight.set(delivery.id, { done, stop });
    }
  }

  /** Holds a reply back until its events have gone out, if that fault is on. */
  async beforeReply(): Promise<void> {
    if (!this.faults.active.webhooks?.beforeReply) return;
    this.sendDue();
    await this.#landed();
  }

  async close(): Promise<void> {
    this.#closed = true;
    for (const { stop } of this.#inFlight.values()) stop.abort();
    await this.#landed();
  }

  async #landed(): Promise<void> {
    await Promise.all([...this.#inFlight.values()].map(({ done }) => done));
  }

  async #attempt(delivery: Delivery, stop: AbortController): Promise<void> {
    const timer = setTimeout(() => stop.abort(), TIMEOUT_MS);
    const copies = Array.from({ length: delivery.copies }, () => this.#post(delivery, stop.signal));
    const accepted = (await Promise.all(copies)).includes(true);
    clearTimeout(timer);

    const tried = { ...delivery, attempts: delivery.attempts + 1, dueAt: undefined };
    const retryAt =
      Date.now() + Math.min(FIRST_RETRY_MS * 2 ** delivery.attempts, LONGEST_RETRY_MS);
    if (accepted) this.deliveries.put({ ...tried, status: 'delivered' });
    else if (retryAt > delivery.giveUpAt) this.deliveries.put({ ...tried, status: 'dropped' });
    else this.deliveries.put({ ...tried, dueAt: retryAt });
  }

  async #post({ source, body }: Delivery, signal: AbortSignal): Promise<boolean> {
    const [header, secret] =
      source === 'stripe'
        ? ['stripe-signature', this.options.stripeWebhookSecret]
        : ['x-duffel-signature', this.options.duffelWebhookSecret];
    try {
      const response = await fetch(`${this.options.webhookBaseUrl}/webhooks/${source}`, {
        method: 'POST',
        headers: { 'content-type': 'application/json', [header]: signatureOf(body, secret) },
        body,
        redirect: 'manual',
        signal,
      });
      await response.arrayBuffer();
      return response.ok;
    } catch {
      return false;
    }
  }
}
