import { sql } from 'kysely';
import { Event } from '../../../proto/gen/jetway/events/v1/event.js';
import { ChangeServiceDefinition } from '../../../proto/gen/jetway/flight/v1/change.js';
import { OrderServiceDefinition } from '../../../proto/gen/jetway/flight/v1/order.js';
import { PaymentServiceDefinition } from '../../../proto/gen/jetway/payment/v1/payment.js';
import { assembleBooking, type BookingApp } from '../../../services/booking/assemble-booking.js';
import { takePaymentEvent } from '../../../services/booking/hints/hints.js';
import type { Payments } from '../../../services/booking/ports/ports.js';
import { migrations as bookingMigrations } from '../../../services/booking/store/migrations.js';
import type { BookingTables } from '../../../services/booking/store/tables.js';
import { loadSettings } from '../../../services/common/settings/settings.js';
import { assemblePayment } from '../../../services/payment/assemble-payment.js';
import { createStripeClient } from '../../../services/payment/gateways/stripe/stripe-client.js';
import { stripeGateway } from '../../../services/payment/gateways/stripe/stripe-gateway.js';
import { StripeQuota } from '../../../services/payment/gateways/stripe/stripe-quota.js';
import type { Gateway } from '../../../services/payment/ports/ports.js';
import { migrations as paymentMigrations } from '../../../services/payment/store/migrations.js';
import type { PaymentTables } from '../../../services/payment/store/tables.js';
import { MemoryTallies } from '../../../services/runtime/cache/memory-tallies.js';
import type { Tallies } from '../../../services/runtime/cache/tallies.js';
import { detached } from '../../../services/runtime/context/call-context.js';
import type { Database } from '../../../services/runtime/database/database.js';
import { migrate, type Migration } from '../../../services/runtime/database/migrate.js';
import { openDatabase } from '../../../services/runtime/database/open-database.js';
import { MINUTE_MS } from '../../../services/runtime/kernel/clock.js';
import { createLog, type Log } from '../../../services/runtime/telemetry/log.js';
import type { Evidence } from '../evidence.js';
import { readBookings, type Select } from '../read-bookings.js';
import { type FlightService, openFlightService } from './flight-service.js';
import type { Process } from './process.js';
import { Replicas } from './replicas.js';
import { connect, handle, type RpcCall } from './rpc.js';
import { type Receive, Vendors } from './vendors.js';
import { SUPPLIER_HOP_SHARE } from './virtual-fetch.js';
import type { World } from './world.js';

export const SETTINGS = loadSettings(
  { PAYMENT_WINDOW_MS: String(3 * MINUTE_MS), ORDER_SETTLE_MS: String(5 * MINUTE_MS) },
  ['flight', 'booking', 'payment', 'sandbox'],
);

const NEED_NO_NETWORK = ['checkAmount', 'verifyWebhook'];

export interface System {
  booking: Replicas<BookingTables, BookingApp>;
  flight: FlightService;
  vendors: Vendors;
  setPollGap(gapMs: number): void;
  evidence(): Promise<Pick<Evidence, 'bookings' | 'ledger'>>;
  close(): Promise<unknown>;
}

/** A job that meets a bug is only retried, so the log is the one place where it shows. */
function bugCatchingLog(world: World): Log {
  const write = (line: string): void => {
    const isAlert =
      line.includes('"level":"error"') && !/"message":"[^"]*deadline[^"]*"}$/m.test(line);
    if (isAlert || /"type":"(Type|Range|Syntax)Error"|"INTERNAL"/.test(line)) world.bugs.push(line);
  };
  return createLog({ level: 'warn', env: 'simulation', destination: { write } });
}

async function inMemory<Tables>(
  owner: string,
  migrations: Migration[],
  log: Log,
): Promise<Database<Tables>> {
  const database = await openDatabase<Tables>({ url: undefined, sqlitePath: ':memory:', log });
  await migrate(database, owner, migrations);
  return database;
}

function selectFrom<Tables>({ query }: Database<Tables>): Select {
  return async <Row>(text: string) => (await sql.raw<Row>(text).execute(query)).rows;
}

/** The real Stripe adapter, in a process that can die on either side of each of its calls. */
function gatewayOf(process: Process, world: World, tallies: Tallies, log: Log): Gateway {
  const client = createStripeClient(
    SETTINGS.stripe,
    log,
    new StripeQuota(SETTINGS, tallies, world.time),
  );
  void world.time.standStillFor(client.sdk());
  const gateway = stripeGateway(client, SETTINGS.stripe.webhookSecret);
  const methods = Object.entries(gateway) as [string, (...args: unknown[]) => Promise<unknown>][];
  const stepped = methods
    .filter(([name]) => !NEED_NO_NETWORK.includes(name))
    .map(([name, call]): [string, typeof call] => [
      name,
      (...args) => process.around(`stripe.${name}`, () => call(...args)),
    ]);
  return { ...gateway, ...Object.fromEntries(stepped) };
}

/** Tells the checker when booking decides to charge, which no vendor can see. */
function witnessed(payments: Payments, world: World, vendors: Vendors): Payments {
  return {
    ...payments,
    capturePayment(request) {
      world.witness({ ...vendors.ownerOf(request.bookingId), type: 'capture asked' });
      return payments.capturePayment(request);
    },
  };
}

/** The real booking, payment and flight services, on real SQL and the sandbox, over a simulated network. */
export async function buildSystem(world: World): Promise<System> {
  const log = bugCatchingLog(world);
  const common = { clock: world.time, newId: world.newId, log, listeners: [] };
  const bookingDatabase = await inMemory<BookingTables>('booking', bookingMigrations, log);
  const paymentDatabase = await inMemory<PaymentTables>('payment', paymentMigrations, log);
  const tallies = new MemoryTallies();
  const flight = await openFlightService({ ...common, settings: SETTINGS, tallies });
  const flightPeer = { name: 'flight', awayUntil: 0, share: SUPPLIER_HOP_SHARE };
  const redis = { name: 'redis', awayUntil: 0 };
  const smtp = { name: 'smtp', awayUntil: 0 };

  const askPayment = (call: RpcCall): Promise<unknown> =>
    payment.request(({ handlers }) => handle(handlers, call));
  const askFlight = (call: RpcCall, budgetMs: number): Promise<unknown> =>
    detached(budgetMs, () => handle(flight.handlers, call), {});
  const receive: Receive = (source, webhook) =>
    source === 'stripe'
      ? askPayment({ method: 'receiveWebhook', request: webhook })
      : booking.request((app) => app.receiveWebhook({ ...webhook, headers: {} }));
  const tellBooking = (bytes: Uint8Array): void =>
    world.deliver(() => booking.request((app) => takePaymentEvent(app.ports, Event.decode(bytes))));
  const vendors = new Vendors(world, receive, log);
  await vendors.ready();

  const payment: Replicas<PaymentTables, ReturnType<typeof assemblePayment>> = new Replicas(
    world,
    'payment',
    paymentDatabase,
    (process, database) =>
      assemblePayment({
        ...common,
        database,
        gateway: gatewayOf(process, world, tallies, log),
        events: {
          publish: (_stream, bytes) => process.call(redis, 'publish', () => tellBooking(bytes)),
        },
      }),
  );

  const booking: System['booking'] = new Replicas(
    world,
    'booking',
    bookingDatabase,
    (process, database) =>
      assembleBooking({
        ...common,
        database,
        settings: SETTINGS,
        choices: {},
        orders: connect(process, flightPeer, OrderServiceDefinition, askFlight),
        changes: connect(process, flightPeer, ChangeServiceDefinition, askFlight),
        payments: witnessed(
          connect(process, payment, PaymentServiceDefinition, askPayment),
          world,
          vendors,
        ),
        mailer: { send: (mail) => process.call(smtp, 'send', () => vendors.takeMail(mail)) },
        events: { publish: () => process.call(redis, 'publish', () => undefined) },
        pubSub: { publish: () => undefined },
        passportKeys: [Buffer.alloc(32)],
        readWebhook: flight.readWebhook,
      }),
  );

  return {
    booking,
    flight,
    vendors,
    setPollGap(gapMs) {
      for (const service of [booking, payment]) service.setPollGap(gapMs);
    },
    evidence: async () => ({
      bookings: await readBookings(selectFrom(bookingDatabase), selectFrom(paymentDatabase)),
      ledger: vendors.ledger(),
    }),
    close: () => Promise.all([bookingDatabase.close(), paymentDatabase.close(), vendors.close()]),
  };
}
