import Fastify, { type LightMyRequestResponse } from 'fastify';
import { SANDBOX_CREDENTIALS } from '../../../services/common/settings/vendors.js';
import { AppError } from '../../../services/runtime/kernel/errors.js';
import type { Mail } from '../../../services/runtime/mail/mailer.js';
import type { Log } from '../../../services/runtime/telemetry/log.js';
import { readLedger } from '../../../services/sandbox/controls/ledger.js';
import { FaultBoard } from '../../../services/sandbox/faults.js';
import { type MountedVendors, mountVendors } from '../../../services/sandbox/mount-vendors.js';
import { Store } from '../../../services/sandbox/store.js';
import { Traffic } from '../../../services/sandbox/traffic.js';
import { signatureOf, type WebhookEvent, Webhooks } from '../../../services/sandbox/webhooks.js';
import type { Ledger } from '../evidence.js';
import { DuffelConduct } from './duffel-conduct.js';
import { never } from './network.js';
import { StripeConduct } from './stripe-conduct.js';
import type { Conduct, VendorRequest } from './vendor-conduct.js';
import type { Owner, World } from './world.js';

export type VendorName = WebhookEvent['source'];
export type Receive = (
  source: VendorName,
  webhook: { body: Buffer; signature: string },
) => Promise<unknown>;

/** The events that a seller subscribes to. */
const SUBSCRIBED =
  /^(checkout\.session|refund|charge\.dispute|order|air)|^payment_intent\.(?!created|requires_action)/;

/** The sandbox's own routes and rules, in memory, with the faults that the world's dice choose. */
export class Vendors {
  /** Hears of each mail that arrives. */
  onMail: (bookingId: string, subject: string) => void = () => undefined;
  readonly #app = Fastify();
  readonly #store = new Store();
  readonly #faults = new FaultBoard();
  readonly #changes = new Map<string, Owner>();
  readonly #sandbox: MountedVendors;
  readonly #conducts: Record<VendorName, Conduct>;

  constructor(
    private readonly world: World,
    private readonly receive: Receive,
    log: Log,
  ) {
    const [store, faults, clock] = [this.#store, this.#faults, world.time];
    const unused = { host: '', port: 0, smtpPort: 0, dataDir: '', webhookBaseUrl: '' };
    const options = { ...SANDBOX_CREDENTIALS, ...unused, exposeControls: false, clock, log };
    const webhooks = new Webhooks(store, faults, options);
    webhooks.emit = (event) => this.#emit(event);
    const { signal } = new AbortController();
    const traffic = new Traffic(faults, webhooks, signal);
    const sandbox = {
      options,
      clock,
      store,
      faults,
      traffic,
      webhooks,
      publicUrl: () => 'http://localhost',
    };
    this.#sandbox = mountVendors(this.#app, sandbox, signal);
    this.#conducts = {
      duffel: new DuffelConduct(world, this.#sandbox),
      stripe: new StripeConduct(world, this.#sandbox),
    };
  }

  async ready(): Promise<void> {
    await this.#app.ready();
  }

  /** Time stands still meanwhile, so no other request meets this one's faults. */
  async answer(vendor: VendorName, request: VendorRequest): Promise<LightMyRequestResponse> {
    const { faults, delayMs, hangs, onAnswer } = this.#conducts[vendor].treat(request);
    if (delayMs) await this.world.time.sleep(delayMs);
    this.#faults.active = faults;
    const reply = await this.#inject(request);
    this.#faults.active = {};
    this.world.note(`${vendor} ${request.method} ${request.path} ${reply.statusCode}`);
    onAnswer?.(reply.statusCode, reply.body);
    return hangs ? never() : reply;
  }

  /** The traveller submits the card page. */
  async pay(checkoutUrl: string, card: string): Promise<void> {
    const headers = { 'content-type': 'application/x-www-form-urlencoded' };
    const path = new URL(checkoutUrl).pathname;
    await this.#inject({ method: 'POST', path, headers, body: `card=${card}` });
  }

  /** Answers as the product's mailer does for a mail server. */
  takeMail({ id, to, subject, text }: Mail): 'sent' | 'refused' {
    const [bookingId = ''] = /Bkg-[\w-]+/.exec(text) ?? [];
    if (this.world.suffers({ bookingId }, 'mailbox refuses')) return 'refused';
    if (this.world.suffers({ bookingId }, 'mail server refuses')) {
      throw new AppError('UNAVAILABLE', 'The mail server refuses to relay.');
    }
    const email = { id, messageId: id, to, from: '', subject, text, html: null, attachments: [] };
    this.#sandbox.mailbox.emails.put(email);
    this.onMail(bookingId, subject);
    return 'sent';
  }

  /** Whose payment the payment service's id names: that of a booking, or of a change. */
  ownerOf(purchaseId: string): Owner {
    return this.#changes.get(purchaseId) ?? { bookingId: purchaseId };
  }

  ledger(): Ledger {
    this.#sandbox.catchUp();
    return { ...readLedger(this.#sandbox), events: this.world.moments };
  }

  async close(): Promise<void> {
    await this.#app.close();
    this.#store.close();
  }

  #inject({ method, path, headers, body }: VendorRequest): Promise<LightMyRequestResponse> {
    return this.world.time.standStillFor(this.#app.inject({ method, url: path, headers, body }));
  }

  #emit(event: WebhookEvent): void {
    const { source, type, bookingId, changeId, body } = event;
    const { object } = (JSON.parse(body) as { data: { object: EventObject } }).data;
    if (changeId) this.#changes.set(changeId, { bookingId, changeId });
    this.world.witness({
      bookingId,
      changeId,
      type,
      creditCode: object.airline_credits?.[0]?.credit_code,
    });
    if (bookingId) this.#conducts[source].follow({ ...event, bookingId }, object.id ?? '');
    if (!SUBSCRIBED.test(type)) return;
    const secret = SANDBOX_CREDENTIALS[`${source}WebhookSecret`];
    this.world.deliver(() =>
      this.receive(source, { body: Buffer.from(body), signature: signatureOf(body, secret) }),
    );
  }
}

interface EventObject {
  id?: string;
  airline_credits?: { credit_code: string }[];
}
